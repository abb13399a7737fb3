# Steel failure of the most loaded anchor.

value "phi_N_sa" {
  title  = "Design steel strength in tension"
  symbol = "φN_sa"
  unit   = "lbf"
  see    = ["aci.steel_tension"]
  expr   = "phi_steel_tension * N_sa * seismic_on_steel_tension"
}

mode "tension_steel" {
  title     = "Steel in tension"
  group     = "strengths"
  see       = ["aci.steel_tension"]
  when      = "has_tension"
  otherwise = "There is no tension."
  demand    = "N_ua"
  capacity  = "phi_N_sa / alpha"
}

value "grout_pad_factor" {
  title  = "Grout pad factor"
  symbol = "k_grout"
  see    = ["aci.grout_pad"]
  expr   = "0.8"
}

value "phi_V_sa" {
  title  = "Design steel strength in shear"
  symbol = "φV_sa"
  unit   = "lbf"
  see    = ["aci.steel_shear"]
  expr   = "phi_steel_shear * V_sa * (fixture.grout_pad ? grout_pad_factor : 1) * seismic_on_steel_shear"
}

mode "shear_steel" {
  title     = "Steel in shear"
  group     = "strengths"
  see       = ["aci.steel_shear"]
  when      = "has_shear"
  otherwise = "There is no shear."
  demand    = "V_ua"
  capacity  = "phi_V_sa / alpha"
}
