# Every cell of Tables 1 to 3 and Figure 2 that a check uses, read a second time and calculated apart from the rules.
#
# One anchor, c = 2 in from one edge and sheared toward it, in thick concrete of 6,000 psi. With r = 1.5 h_ef:
#   steel           φ N_sa and φ V_sa
#   pullout         φ N_p (6000 / 2500)^n
#   breakout        φ N_cb, where N_cb = (c + r) / 2r x (0.7 + 0.3 c / r) x r / c_ac x k √6000 h_ef^1.5
#   shear breakout  φ 7 (l_e / d_a)^0.2 √d_a √6000 c^1.5, with l_e at most 8 d_a, and times 1.4 if uncracked
#   pryout          φ k_cp N_cb
# Under Appendix C, φ for concrete in tension is 0.75, 0.65 or 0.55 for category 1, 2 or 3.

example "A screw near an edge passes" {
  like = "An ordinary anchorage passes"
  given = {
    "concrete.fc"        = 6000
    "concrete.thickness" = 12
    "layout.edge_left"   = 2
    "loads.shear_x"      = -100
  }
  expect = { verdict = "pass" }
}

example "The dimensions and limits" {
  like = "A screw near an edge passes"

  cases = <<-EOT
    anchor.diameter | anchor.embedment | h_ef | l_e  | c_ac | h_min | c_min | s_min | hole_depth | bit_size | A_se   | size.d_h
    3/16            | 2.00             | 1.45 | 1.45 | 3    | 3-1/2 | 2     | 2-1/2 | 2.25       | 5/32     | 0.0131 | 7/32
    1/4             | 2.10             | 1.45 | 1.45 | 3    | 3-1/2 | 2     | 2-1/2 | 2.35       | 3/16     | 0.0233 | 9/32
  EOT
}

example "The hex head's strengths" {
  like = "A screw near an edge passes"

  cases = <<-EOT
    anchor.diameter | anchor.embedment | tension_steel.capacity | tension_breakout.capacity | tension_pullout.capacity | shear_steel.capacity | shear_breakout.capacity | shear_pryout.capacity
    3/16            | 2.00             | 1,065                  | 1,212                     | 991                      | 506                  | 980                     | 1,543
    1/4             | 2.10             | 1,893                  | 1,433                     | 1,804                    | 992                  | 1,068                   | 1,543
  EOT
}

example "The flat head has the same, and so has an earthquake" {
  like  = "A screw near an edge passes"
  given = { "anchor.product" = "XCS-F", "loads.type" = "seismic" }

  cases = <<-EOT
    anchor.diameter | anchor.embedment | tension_steel.capacity | tension_breakout.capacity | tension_pullout.capacity | shear_steel.capacity | shear_breakout.capacity | shear_pryout.capacity
    3/16            | 2.00             | 1,065                  | 1,212                     | 991                      | 506                  | 980                     | 1,543
    1/4             | 2.10             | 1,893                  | 1,433                     | 1,804                    | 992                  | 1,068                   | 1,543
  EOT
}

example "The categories under Appendix C" {
  like  = "A screw near an edge passes"
  given = { "project.code" = "2012 IBC", "loads.combinations" = "Appendix C" }

  cases = <<-EOT
    anchor.diameter | anchor.embedment | tension_breakout.capacity | tension_pullout.capacity
    3/16            | 2.00             | 1,433                     | 1,171
    1/4             | 2.10             | 1,653                     | 2,081
  EOT
}

example "The 3/16 in screw has the same least length" {
  like  = "An ordinary anchorage passes"
  given = { "anchor.diameter" = "3/16" }

  cases = <<-EOT
    anchor.length | minimum_length
    2-1/4         | pass
    2.24          | fail
  EOT
}

example "Each length code spans half an inch" {
  like = "An ordinary record passes"

  cases = <<-EOT
    record.length_code | record.length | site_length_code
    B                  | 1.99          | fail
    B                  | 2.00          | pass
    B                  | 2.49          | pass
    B                  | 2.50          | fail
    C                  | 2.49          | fail
    C                  | 2.50          | pass
    C                  | 2.99          | pass
    C                  | 3.00          | fail
    D                  | 2.99          | fail
    D                  | 3.00          | pass
    D                  | 3.49          | pass
    D                  | 3.50          | fail
    E                  | 3.49          | fail
    E                  | 3.50          | pass
    E                  | 3.99          | pass
    E                  | 4.00          | fail
    F                  | 3.99          | fail
    F                  | 4.00          | pass
    F                  | 4.49          | pass
    F                  | 4.50          | fail
    G                  | 4.49          | fail
    G                  | 4.50          | pass
    G                  | 4.99          | pass
    G                  | 5.00          | fail
    H                  | 4.99          | fail
    H                  | 5.00          | pass
    H                  | 5.49          | pass
    H                  | 5.50          | fail
    I                  | 5.49          | fail
    I                  | 5.50          | pass
    I                  | 5.99          | pass
    I                  | 6.00          | fail
    J                  | 5.99          | fail
    J                  | 6.00          | pass
    J                  | 6.49          | pass
    J                  | 6.50          | fail
  EOT
}
