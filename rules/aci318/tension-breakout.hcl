# Concrete breakout of a group in tension. Pryout uses the same values, over all the anchors.

value "near_edges" {
  title  = "Edges nearer than 1.5 embedments"
  symbol = "n_edges"
  see    = ["aci.breakout_narrow"]
  expr   = "edges_nearer(group, 1.5 * h_ef)"
}

value "c_a_max" {
  title  = "Farthest of those edges"
  symbol = "c_a,max"
  unit   = "in"
  see    = ["aci.breakout_narrow"]
  expr   = "farthest_edge_nearer(group, 1.5 * h_ef)"
}

value "h_ef_narrow" {
  title  = "Embedment used in a narrow member"
  symbol = "h'_ef"
  unit   = "in"
  see    = ["aci.breakout_narrow"]
  expr   = "min(h_ef, max(c_a_max / 1.5, max(s_x, s_y) / 3))"
}

value "h_cone" { expr = "near_edges >= 3 ? h_ef_narrow : h_ef" }

value "r_N" {
  title  = "Reach of the breakout cone"
  symbol = "r_N"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "1.5 * h_cone"
}

value "A_Nco" {
  title  = "Projected area of one anchor"
  symbol = "A_Nco"
  unit   = "in²"
  see    = ["aci.breakout"]
  expr   = "9 * h_cone ** 2"
}

value "A_N_gaps" {
  title  = "Gaps between the cones"
  symbol = "A_gaps"
  unit   = "in²"
  see    = ["aci.breakout"]
  expr   = "uncovered(group, r_N)"
}

value "A_N_rectangle" { expr = "(min(c_left, r_N) + s_x + min(c_right, r_N)) * (min(c_bottom, r_N) + s_y + min(c_top, r_N))" }

value "A_Nc" {
  title  = "Projected area of the group"
  symbol = "A_Nc"
  unit   = "in²"
  see    = ["aci.breakout"]
  expr   = "A_N_gaps > 0 ? A_N_rectangle - A_N_gaps : A_N_rectangle"
}

value "psi_ec_N" {
  title  = "Eccentricity factor"
  symbol = "ψ_ec,N"
  see    = ["aci.breakout_eccentricity"]
  expr   = "1 / (1 + e_x / r_N) / (1 + e_y / r_N)"
}

value "psi_ed_N" {
  title  = "Edge factor"
  symbol = "ψ_ed,N"
  see    = ["aci.breakout_edge"]
  expr   = "c_group == none ? 1.0 : min(1.0, 0.7 + 0.3 * c_group / r_N)"
}

value "psi_cp_N" {
  title  = "Splitting factor"
  symbol = "ψ_cp,N"
  see    = ["aci.breakout_splitting"]
  expr   = "splitting_matters ? min(1.0, max(c_group, 1.5 * h_ef) / c_ac) : 1.0"
}

value "N_b" {
  title  = "Basic breakout strength in tension"
  symbol = "N_b"
  unit   = "lbf"
  see    = ["aci.breakout_basic"]
  expr   = "k_c * lambda_a * sqrt(fc) * h_cone ** 1.5"
}

value "N_cbg" {
  title  = "Nominal breakout strength in tension"
  symbol = "N_cbg"
  unit   = "lbf"
  see    = ["aci.breakout"]
  expr   = "A_Nc / A_Nco * psi_ec_N * psi_ed_N * psi_cp_N * N_b"
}

value "phi_N_cbg" {
  title  = "Design breakout strength in tension"
  symbol = "φN_cbg"
  unit   = "lbf"
  see    = ["aci.breakout"]
  expr   = "phi_breakout * N_cbg * seismic_on_concrete_tension"
}

governing "breakout_group" {
  title = "Group that governs breakout in tension"
  see   = ["aci.breakout"]
  each  = "group"
  in    = "groups_in_tension(tensions, 1.5 * h_ef)"
  by    = "N_ua_g / N_cbg"
}

mode "tension_breakout" {
  title     = "Concrete breakout in tension"
  group     = "strengths"
  see       = ["aci.breakout"]
  when      = "has_tension && breakout_applies"
  otherwise = "{has_tension ? 'The report does not call for it here' : 'There is no tension'}."
  demand    = "breakout_group.N_ua_g"
  capacity  = "breakout_group.phi_N_cbg / alpha"
  area      = "breakout_group.breakout_area"
}

value "breakout_area" { expr = "squares(group, r_N)" }
