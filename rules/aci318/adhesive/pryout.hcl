# An adhesive anchor pries out at the lesser of its breakout and bond strengths.

governing "bond_pryout_group" {
  title = "Group that governs pryout by bond"
  see   = ["aci.pryout"]
  each  = "group"
  in    = "groups(shears, c_Na)"
  by    = "V_ua_g / N_ag"
}

value "bond_governs_pryout" { expr = "bond_pryout_group.V_ua_g / bond_pryout_group.N_ag > pryout_group.V_ua_g / pryout_group.N_cbg" }

value "V_ua_pryout" {
  replaces = true
  expr     = "bond_governs_pryout ? bond_pryout_group.V_ua_g : replaced"
}

value "N_cpg" {
  replaces = true
  expr     = "bond_governs_pryout ? bond_pryout_group.N_ag : replaced"
}

value "pryout_area" {
  replaces = true
  expr     = "bond_governs_pryout ? bond_pryout_group.bond_area : replaced"
}
