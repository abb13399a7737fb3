# Bond of groups, and the proof load's cap. For the ordinary rod c_Na = 10 (0.625) √(1715/1100) = 7.804,
# N_ba = 11,545.4 in cracked concrete and 20,204.4 in uncracked, and φ = 0.55.

# The tension acts 1/2 in off centre in x and 1 in in y, and the edge is beyond c_Na.
# 0.55 N_ba (2 c_Na + 6)(2 c_Na + 8)/(2 c_Na)² / (1 + 0.5/c_Na) / (1 + 1/c_Na).
example "An eccentric group" {
  section = "4.1.4"
  like    = "An ordinary rod passes"
  given = {
    "layout.columns"   = 2
    "layout.rows"      = 2
    "layout.spacing_x" = 6
    "layout.spacing_y" = 8
    "layout.edge_left" = 12
    "loads.tension"    = 4000
    "loads.moment_x"   = 4000
    "loads.moment_y"   = 2000
  }
  expect = { "tension_bond.capacity" = "11,077" }
}

# Two squares less their overlap: 0.55 N_ba (2 - (2 c_Na - x)(2 c_Na - y)/(2 c_Na)²).
example "A staggered pair" {
  section = "4.1.4"
  like    = "An ordinary rod passes"
  cases   = <<-EOT
    layout.points | tension_bond.capacity
    0,0; 6,6      | 10,294
    0,0; 15,0.03  | 12,453
  EOT
}

# The pair has two thirds of the load on (2 c_Na + 3)/2 c_Na = 1.1922 N_ba, and governs. At an edge the lone
# anchor does: a third of the load on (1.75 + c_Na)/2 c_Na × (0.7 + 0.3 × 1.75/c_Na) = 0.4697 N_ba. Pryout takes 0.70 × 2.
example "The group with the highest ratio governs" {
  section = "4.1.4"
  like    = "An ordinary rod passes"
  given   = { "layout.points" = "0,0; 40,0; 43,0" }
  cases   = <<-EOT
    layout.edge_left | tension_bond.capacity | shear_pryout.capacity
    none             | 7,570                 | 19,270
    1-3/4            | 2,982                 | 7,591
  EOT
}

# 0.55 × 0.55 N_ba / 1.4.
example "Sustained tension by allowable stress" {
  section = "4.1.4.1"
  like    = "An ordinary rod passes"
  given   = { "loads.method" = "asd", "loads.alpha" = 1.4 }
  expect  = { "tension_sustained.capacity" = "2,495" }
}

# 0.70 k_cp × 1,390 π (0.375) h_ef, which is less than the breakout strength.
example "Pryout doubles at 2-1/2 in" {
  section = "4.1.7"
  like    = "An ordinary rod passes"
  given   = { "anchor.diameter" = "3/8", "concrete.cracked" = false }
  cases   = <<-EOT
    anchor.embedment | shear_pryout.capacity
    2-7/16           | 2,794
    2-1/2            | 5,731
  EOT
}

# 0.67 × 20,204.4; times (3 + c_Na)/2 c_Na × (0.7 + 0.9/c_Na) at 3 in from an edge; times 0.6 × 0.85 in sand-lightweight.
example "The proof load's cap" {
  section = "4.4.4"
  like    = "An ordinary rod passes"
  cases   = <<-EOT
    layout.edge_left | concrete.splitting_reinforcement | concrete.type    | proof_load_cap
    30               | no                               | normal           | 13,537
    3                | yes                              | normal           | 7,640
    none             | no                               | sand-lightweight | 6,904
  EOT
}
