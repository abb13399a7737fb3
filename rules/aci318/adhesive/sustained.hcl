# Creep of the most loaded adhesive anchor. It takes no seismic factor and stays out of the interaction.

value "has_sustained_tension" { expr = "has_tension && loads.sustained_tension > 0" }

value "N_ua_s" {
  title  = "Sustained tension on the most loaded anchor"
  symbol = "N_ua,s"
  unit   = "lbf"
  see    = ["aci.sustained"]
  expr   = "N_ua * loads.sustained_tension / loads.tension"
}

value "phi_N_sustained" {
  title  = "Design strength under sustained tension"
  symbol = "φN_s"
  unit   = "lbf"
  see    = ["aci.sustained"]
  expr   = "0.55 * phi_bond * N_ba"
}

mode "tension_sustained" {
  title     = "Sustained tension"
  group     = "strengths"
  see       = ["aci.sustained"]
  when      = "has_sustained_tension"
  otherwise = "There is no sustained tension."
  demand    = "N_ua_s"
  capacity  = "phi_N_sustained / alpha"
}

notice "moment_not_sustained" {
  see     = ["aci.sustained"]
  when    = "has_moment && !has_sustained_tension"
  message = "A load case has a moment and no sustained tension, so none of the moment is taken as sustained. A lasting moment needs its own check for creep."
}
