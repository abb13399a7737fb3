# Every value that Table 4 and Figure 5 print.

example "The conditions of Table 4" {
  section = "Table 4"
  like    = "An ordinary anchorage passes"
  given = {
    "concrete.fc"      = 2500
    "concrete.cracked" = false
    "layout.edge_left" = "none"
    "loads.method"     = "asd"
    "loads.alpha"      = 1.48
  }
  expect = { verdict = "pass" }
}

# The allowable tension is the load over the highest ratio. With Table 2's k it is 0.65 × k × 50 × h_ef^1.5 / 1.48.
example "Table 4 gives the allowable tensions" {
  section = "Table 4"
  erratum = "table_4_effectiveness"
  like    = "The conditions of Table 4"
  cases   = <<-EOT
    anchor.product | anchor.diameter | anchor.embedment | anchor.drill_bit | h_ef | loads.tension / tension_ratio
    CCST 516       | 1/4             | 2.25             | Tapcon+          | 1.45 | 800
    Tapcon+        | 1/4             | 2                | Tapcon+          | 1.45 | 920
    Tapcon+        | 3/8             | 2.5              | ANSI             | 1.78 | 1,335 -> 1,408
    Tapcon+        | 1/2             | 2                | ANSI             | 1.32 | 800 -> 999
    Tapcon+        | 1/2             | 3                | ANSI             | 2.17 | 1,685 -> 2,106
    Tapcon+        | 1/2             | 4                | ANSI             | 3.02 | 2,765 -> 3,457
  EOT
}

example "Table 4's values for 1/2 in. follow from k = 24" {
  section = "Table 4"
  like    = "The conditions of Table 4"
  cases   = <<-EOT
    anchor.embedment | with_k_24.tension_breakout.capacity
    2                | 800
    3                | 1,685
    4                | 2,765
  EOT
}

example "Figure 5, step 1" {
  section = "Figure 5"
  erratum = "figure_5_steel_factor"
  like    = "The conditions of Table 4"
  cases   = <<-EOT
    phi_sa_tension | N_sa   | phi_N_sa
    0.70 -> 0.65   | 23,125 | 15,031
  EOT
}

# 30 × 50 × 3.02^1.5 = 7,872; times 0.65 is 5,117; over 1.48 is 3,457.
example "Figure 5, steps 2 to 6" {
  section = "Figure 5"
  erratum = "table_4_effectiveness"
  like    = "The conditions of Table 4"
  cases   = <<-EOT
    k_c      | breakout_group.N_b | breakout_group.phi_N_cbg | tension_pullout | tension_breakout.capacity
    24 -> 30 | 6,298 -> 7,872     | 4,093 -> 5,117           | not_applicable  | 2,765 -> 3,457
  EOT
}
