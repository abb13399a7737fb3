# Bond of a group of adhesive anchors.

# With any factor for moisture, but none for earthquakes.
input "tau" {
  title  = "Characteristic bond strength"
  symbol = "τ"
  unit   = "psi"
  type   = "number"
  see    = ["aci.bond_basic"]
}

input "tau_uncr" {
  title  = "Characteristic bond strength in uncracked concrete"
  symbol = "τ_uncr"
  unit   = "psi"
  type   = "number"
  see    = ["aci.bond"]
}

# 1 unless the load case calls for it.
input "seismic_on_tau" { type = "number" }

input "phi_a" {
  title  = "Reduction factor for bond"
  symbol = "φ_a"
  type   = "number"
  see    = ["aci.phi"]
}

input "bond_category" {
  title  = "Anchor category for bond"
  symbol = "category"
  type   = "number"
  see    = ["aci.phi"]
}

value "phi_bond_c" {
  title  = "Appendix C reduction factor for bond"
  symbol = "φ_a"
  see    = ["aci.phi_appendix_c"]
  expr   = "bond_category == 1 ? 0.75 : bond_category == 2 ? 0.65 : 0.55"
}

value "phi_bond" { expr = "appendix_c ? phi_bond_c : phi_a" }

value "lambda_bond" {
  title  = "Lightweight factor for bond"
  symbol = "λ_a"
  see    = ["aci.lightweight"]
  expr   = "concrete.type == 'normal' ? 1.0 : 0.6 * lambda"
}

value "c_Na" {
  title  = "Reach of the bond failure"
  symbol = "c_Na"
  unit   = "in"
  see    = ["aci.bond"]
  expr   = "10 * d_a * sqrt(tau_uncr / 1100)"
}

value "A_Nao" {
  title  = "Influence area of one anchor"
  symbol = "A_Nao"
  unit   = "in²"
  see    = ["aci.bond"]
  expr   = "(2 * c_Na) ** 2"
}

value "A_Na_gaps" {
  title  = "Gaps between the influence areas"
  symbol = "A_gaps"
  unit   = "in²"
  see    = ["aci.bond"]
  expr   = "uncovered(group, c_Na)"
}

value "A_Na_rectangle" { expr = "(min(c_left, c_Na) + s_x + min(c_right, c_Na)) * (min(c_bottom, c_Na) + s_y + min(c_top, c_Na))" }

value "A_Na" {
  title  = "Influence area of the group"
  symbol = "A_Na"
  unit   = "in²"
  see    = ["aci.bond"]
  expr   = "A_Na_gaps > 0 ? A_Na_rectangle - A_Na_gaps : A_Na_rectangle"
}

value "psi_ec_Na" {
  title  = "Eccentricity factor for bond"
  symbol = "ψ_ec,Na"
  see    = ["aci.bond_eccentricity"]
  expr   = "1 / (1 + e_x / c_Na) / (1 + e_y / c_Na)"
}

value "psi_ed_Na" {
  title  = "Edge factor for bond"
  symbol = "ψ_ed,Na"
  see    = ["aci.bond_edge"]
  expr   = "c_group == none ? 1.0 : min(1.0, 0.7 + 0.3 * c_group / c_Na)"
}

value "psi_cp_Na" {
  title  = "Splitting factor for bond"
  symbol = "ψ_cp,Na"
  see    = ["aci.bond_splitting"]
  expr   = "splitting_matters ? min(1.0, max(c_group, c_Na) / c_ac) : 1.0"
}

value "N_ba" {
  title  = "Basic bond strength"
  symbol = "N_ba"
  unit   = "lbf"
  see    = ["aci.bond_basic"]
  expr   = "lambda_bond * tau * pi * d_a * h_ef"
}

value "N_ag" {
  title  = "Nominal bond strength"
  symbol = "N_ag"
  unit   = "lbf"
  see    = ["aci.bond"]
  expr   = "A_Na / A_Nao * psi_ec_Na * psi_ed_Na * psi_cp_Na * N_ba * seismic_on_tau"
}

value "phi_N_ag" {
  title  = "Design bond strength"
  symbol = "φN_ag"
  unit   = "lbf"
  see    = ["aci.bond"]
  expr   = "phi_bond * N_ag * seismic_on_concrete_tension"
}

value "bond_area" { expr = "squares(group, c_Na)" }

governing "bond_group" {
  title = "Group that governs bond"
  see   = ["aci.bond"]
  each  = "group"
  in    = "groups_in_tension(tensions, c_Na)"
  by    = "N_ua_g / N_ag"
}

mode "tension_bond" {
  title     = "Bond"
  group     = "strengths"
  see       = ["aci.bond"]
  when      = "has_tension"
  otherwise = "There is no tension."
  demand    = "bond_group.N_ua_g"
  capacity  = "bond_group.phi_N_ag / alpha"
  area      = "bond_group.bond_area"
}

supply {
  grip_ratio         = "tension_bond.ratio"
  nominal_grip_ratio = "bond_group.N_ua_g / bond_group.N_ag"
}
