# Concrete pryout, over all the anchors of a group. They carry shear alone here, so no tension eccentricity enters.

governing "pryout_group" {
  title = "Group that governs pryout"
  see   = ["aci.pryout"]
  each  = "group"
  in    = "groups(shears, 1.5 * h_ef)"
  by    = "V_ua_g / N_cbg"
}

value "V_ua_pryout" { expr = "pryout_group.V_ua_g" }
value "N_cpg" { expr = "pryout_group.N_cbg" }
value "pryout_area" { expr = "pryout_group.breakout_area" }

value "phi_V_cpg" {
  title  = "Design pryout strength"
  symbol = "φV_cpg"
  unit   = "lbf"
  see    = ["aci.pryout"]
  expr   = "phi_pryout * k_cp * N_cpg * seismic_on_concrete_shear"
}

mode "shear_pryout" {
  title     = "Concrete pryout"
  group     = "strengths"
  see       = ["aci.pryout"]
  when      = "has_shear && shear_concrete_applies"
  otherwise = "{has_shear ? 'The report does not call for it here' : 'There is no shear'}."
  demand    = "V_ua_pryout"
  capacity  = "phi_V_cpg / alpha"
  area      = "pryout_area"
}
