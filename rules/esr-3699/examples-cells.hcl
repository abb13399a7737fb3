# Every cell of Tables 1, 2, 3 and 5 and Figure 2 that a check uses. The figures come from a second reading of the
# report, made without sight of tables.hcl, and from a separate script of the formula above each example.

# 0.65 N_sa; φ N_b with N_b = 17 √5000 h_ef^1.5; φ N_p,cr (5000/2500)^n; 0.60 V_sa; 0.70 k_cp N_b.
example "Cells: cracked concrete" {
  section = "Table 2"
  like    = "An ordinary anchorage passes"
  given   = { "concrete.fc" = 5000, "loads.shear_x" = -100, "layout.edge_left" = "none" }
  cases   = <<-EOT
    anchor.product | anchor.diameter | anchor.embedment | anchor.drill_bit | tension_steel.capacity | tension_breakout.capacity | tension_pullout | tension_pullout.capacity | shear_steel.capacity | shear_pryout.capacity
    CCST 516       | 1/4             | 2-1/4            | Tapcon+          | 1,184                  | 1,364                     | pass            | 788                      | 543                  | 1,469
    SW-CCST 516    | 1/4             | 2-1/4            | Tapcon+          | 1,184                  | 1,364                     | pass            | 788                      | 543                  | 1,469
    Tapcon+        | 1/4             | 2                | Tapcon+          | 3,835                  | 1,364                     | pass            | 788                      | 1,227                | 1,469
    Tapcon+        | 1/4             | 2                | ANSI             | 3,835                  | 1,154                     | pass            | 667                      | 1,227                | 1,469
    Tapcon+        | 3/8             | 2-1/2            | ANSI             | 7,962                  | 1,856                     | pass            | 1,298                    | 2,173                | 1,998
    Tapcon+        | 1/2             | 2                | ANSI             | 15,031                 | 1,185                     | not_applicable  | -                        | 7,566                | 1,276
    Tapcon+        | 1/2             | 3                | ANSI             | 15,031                 | 2,498                     | not_applicable  | -                        | 7,566                | 2,690
    Tapcon+        | 1/2             | 4                | ANSI             | 15,031                 | 4,101                     | not_applicable  | -                        | 7,566                | 8,832
  EOT
}

# With r = 1.5 h_ef, N_cb = k_uncr √5000 h_ef^1.5 × max(c, r)/c_ac, times (c + r)/2r × (0.7 + 0.3 c/r) where c < r.
# Shear breakout is 0.70 × 1.4 × 7 (l_e/d_a)^0.2 √d_a √5000 c^1.5.
example "Cells: uncracked concrete at the least edge distance" {
  section = "Table 3"
  like    = "An ordinary anchorage passes"
  given   = { "concrete.fc" = 5000, "concrete.cracked" = false, "loads.shear_x" = -100 }
  cases   = <<-EOT
    anchor.product | anchor.diameter | anchor.embedment | anchor.drill_bit | layout.edge_left | tension_breakout.capacity | tension_pullout | tension_pullout.capacity | shear_breakout.capacity | shear_pryout.capacity
    CCST 516       | 1/4             | 2-1/4            | Tapcon+          | 1-1/2            | 1,284                     | pass            | 1,937                    | 651                     | 1,383
    SW-CCST 516    | 1/4             | 2-1/4            | Tapcon+          | 1-1/2            | 1,284                     | pass            | 1,937                    | 651                     | 1,383
    Tapcon+        | 1/4             | 2                | Tapcon+          | 1-1/2            | 1,284                     | pass            | 1,937                    | 633                     | 1,383
    Tapcon+        | 1/4             | 2                | ANSI             | 1-1/2            | 1,086                     | pass            | 1,639                    | 633                     | 1,383
    Tapcon+        | 3/8             | 2-1/2            | ANSI             | 1-1/2            | 1,186                     | not_applicable  | -                        | 748                     | 1,277
    Tapcon+        | 1/2             | 2                | ANSI             | 2-1/2            | 1,743                     | not_applicable  | -                        | 1,646                   | 1,877
    Tapcon+        | 1/2             | 3                | ANSI             | 3-1/4            | 3,582                     | not_applicable  | -                        | 2,695                   | 3,858
    Tapcon+        | 1/2             | 4                | ANSI             | 2-1/2            | 4,403                     | not_applicable  | -                        | 1,943                   | 9,484
  EOT
}

# 0.75 φ N_p,eq (5000/2500)^n; 0.60 V_sa,eq.
example "Cells: earthquake" {
  section = "4.1.8.2"
  like    = "A seismic case in category D passes"
  given   = { "concrete.fc" = 5000 }
  cases   = <<-EOT
    anchor.product | anchor.diameter | anchor.embedment | anchor.drill_bit | tension_pullout | tension_pullout.capacity | shear_steel.capacity
    CCST 516       | 1/4             | 2-1/4            | Tapcon+          | pass            | 591                      | -
    SW-CCST 516    | 1/4             | 2-1/4            | Tapcon+          | pass            | 591                      | -
    Tapcon+        | 1/4             | 2                | Tapcon+          | pass            | 591                      | 810
    Tapcon+        | 1/4             | 2                | ANSI             | pass            | 500                      | 810
    Tapcon+        | 3/8             | 2-1/2            | ANSI             | pass            | 888                      | 1,752
    Tapcon+        | 1/2             | 2                | ANSI             | not_applicable  | -                        | 5,580
    Tapcon+        | 1/2             | 3                | ANSI             | not_applicable  | -                        | 5,580
    Tapcon+        | 1/2             | 4                | ANSI             | not_applicable  | -                        | 5,580
  EOT
}

# As in cracked concrete, with φ 0.70 and 0.65 for brittle steel, and 0.75 or 0.65 for category 1 or 2.
example "Cells: anchor category, under Appendix C" {
  section = "Table 2"
  like    = "An ordinary anchorage passes"
  given = {
    "concrete.fc"        = 5000
    "loads.shear_x"      = -100
    "layout.edge_left"   = "none"
    "project.code"       = "2012 IBC"
    "loads.combinations" = "Appendix C"
  }
  cases = <<-EOT
    anchor.product | anchor.diameter | anchor.embedment | anchor.drill_bit | tension_steel.capacity | tension_breakout.capacity | tension_pullout.capacity | shear_steel.capacity
    CCST 516       | 1/4             | 2-1/4            | Tapcon+          | 1,275                  | 1,574                     | 909                      | 588
    SW-CCST 516    | 1/4             | 2-1/4            | Tapcon+          | 1,275                  | 1,574                     | 909                      | 588
    Tapcon+        | 1/4             | 2                | Tapcon+          | 4,130                  | 1,574                     | 909                      | 1,329
    Tapcon+        | 1/4             | 2                | ANSI             | 4,130                  | 1,364                     | 788                      | 1,329
    Tapcon+        | 3/8             | 2-1/2            | ANSI             | 8,575                  | 2,141                     | 1,497                    | 2,354
    Tapcon+        | 1/2             | 2                | ANSI             | 16,187                 | 1,367                     | -                        | 8,196
    Tapcon+        | 1/2             | 3                | ANSI             | 16,187                 | 2,882                     | -                        | 8,196
    Tapcon+        | 1/2             | 4                | ANSI             | 16,187                 | 4,732                     | -                        | 8,196
  EOT
}

example "Cells: least dimensions" {
  section = "Table 1"
  like    = "An ordinary anchorage passes"
  cases   = <<-EOT
    anchor.product | anchor.diameter | anchor.embedment | anchor.drill_bit | h_min | c_min | s_min | hole_depth | bit_size | A_se
    CCST 516       | 1/4             | 2-1/4            | Tapcon+          | 4     | 1-1/2 | 3     | 2-1/2      | 1/4      | -
    SW-CCST 516    | 1/4             | 2-1/4            | Tapcon+          | 4     | 1-1/2 | 3     | 2-1/2      | 1/4      | -
    Tapcon+        | 1/4             | 2                | Tapcon+          | 4     | 1-1/2 | 3     | 2-1/4      | 1/4      | 0.0470
    Tapcon+        | 1/4             | 2                | ANSI             | 4     | 1-1/2 | 3     | 2-1/4      | 1/4      | 0.0470
    Tapcon+        | 3/8             | 2-1/2            | ANSI             | 4     | 1-1/2 | 3     | 2-3/4      | 3/8      | 0.0980
    Tapcon+        | 1/2             | 2                | ANSI             | 4     | 2-1/2 | 3     | 2-1/4      | 1/2      | 0.1850
    Tapcon+        | 1/2             | 3                | ANSI             | 6     | 3-1/4 | 3-1/2 | 3-1/4      | 1/2      | 0.1850
    Tapcon+        | 1/2             | 4                | ANSI             | 6     | 2-1/2 | 3     | 4-1/4      | 1/2      | 0.1850
  EOT
}

example "Cells: torque" {
  section = "Table 1"
  like    = "A record of good work passes"
  given   = { "record.tool" = "torque wrench", "record.length" = null, "anchor.drill_bit" = "ANSI" }
  cases   = <<-EOT
    anchor.diameter | record.embedment | record.torque | site_torque
    1/4             | 2                | 20            | pass
    1/4             | 2                | 20.1          | fail
    3/8             | 2-1/2            | 50            | pass
    3/8             | 2-1/2            | 50.1          | fail
    1/2             | 2                | 70            | pass
    1/2             | 2                | 70.1          | fail
    1/2             | 3                | 70            | pass
    1/2             | 3                | 70.1          | fail
    1/2             | 4                | 70            | pass
    1/2             | 4                | 70.1          | fail
  EOT
}

example "Cells: impact rating and fixture hole" {
  section = "Table 1"
  like    = "A record of good work passes"
  given   = { "record.tool" = "impact wrench", "record.length" = null, "anchor.drill_bit" = "ANSI" }
  cases   = <<-EOT
    anchor.diameter | record.embedment | record.impact_rating | site_impact_rating | record.fixture_hole | site_fixture_hole
    1/4             | 2                | 115                  | pass               | 3/8                 | pass
    1/4             | 2                | 115.1                | fail               | 0.37                | fail
    3/8             | 2-1/2            | 200                  | pass               | 1/2                 | pass
    3/8             | 2-1/2            | 200.1                | fail               | 0.495               | fail
    1/2             | 2                | 345                  | pass               | 5/8                 | pass
    1/2             | 2                | 345.1                | fail               | 0.62                | fail
    1/2             | 3                | 345                  | pass               | 5/8                 | pass
    1/2             | 3                | 345.1                | fail               | 0.62                | fail
    1/2             | 4                | 345                  | pass               | 5/8                 | pass
    1/2             | 4                | 345.1                | fail               | 0.62                | fail
  EOT
}

# 0.65 N_p,deck √(5000/3000); 0.60 V_sa,deck. An earthquake takes the cracked pullout and V_sa,deck,eq.
example "Cells: steel deck" {
  section = "Table 5"
  like    = "A Tapcon+ in a steel deck passes"
  given   = { "concrete.fc" = 5000 }
  cases   = <<-EOT
    deck.flute | anchor.embedment | concrete.cracked | loads.type | hole_depth | tension_pullout.capacity | shear_steel.capacity
    lower      | 2                | no               | static     | 2-1/2      | 1,443                    | 2,295
    lower      | 2                | yes              | static     | 2-1/2      | 818                      | 2,295
    lower      | 2                | no               | seismic    | 2-1/2      | 818                      | 1,692
    lower      | 4                | no               | static     | 4-1/2      | 4,154                    | 3,678
    lower      | 4                | yes              | static     | 4-1/2      | 2,354                    | 3,678
    lower      | 4                | no               | seismic    | 4-1/2      | 2,354                    | 2,712
    upper      | 2                | no               | static     | 2-1/2      | 2,018                    | 2,295
    upper      | 2                | yes              | static     | 2-1/2      | 1,141                    | 2,295
    upper      | 2                | no               | seismic    | 2-1/2      | 1,141                    | 1,692
  EOT
}

example "Cells: length codes" {
  section = "Figure 2"
  like    = "A record of good work passes"
  cases   = <<-EOT
    record.length_code | length_code.from | length_code.below
    A                  | 1-1/2            | 2
    B                  | 2                | 2-1/2
    C                  | 2-1/2            | 3
    D                  | 3                | 3-1/2
    E                  | 3-1/2            | 4
    F                  | 4                | 4-1/2
    G                  | 4-1/2            | 5
    H                  | 5                | 5-1/2
    I                  | 5-1/2            | 6
    J                  | 6                | 6-1/2
  EOT
}

example "Cells: the 1/2 in. anchor has no factor for pullout" {
  section = "Table 2"
  like    = "An ordinary anchorage passes"
  expect  = { phi_p = "none" }
}
