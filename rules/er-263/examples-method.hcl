# The method of aci318/ for adhesive anchors. For the 5/8 in rod, c_Na = 6.25 √(1715/1100) = 7.804.
# The expected values come from a second calculator, written apart from these rules. The comments give its working,
# a line for each case: φ × (area/area of one anchor) × each ψ that is not 1 × the basic strength.

# The largest force is 1,000 + 250 + 375, and 500/4,000 of it is sustained.
# 0.55 × (423.7/243.6) × ψ_ec 0.821 × 11545
example "Moments make the bond eccentric" {
  like = "An ordinary rod passes"
  given = {
    "layout.columns"   = 2
    "layout.rows"      = 2
    "layout.spacing_x" = 6
    "layout.spacing_y" = 4
    "loads.tension"    = 4000
    "layout.edge_left" = 10
  }
  cases = <<-EOT
    loads.moment_x | loads.moment_y | tension_bond.capacity | tension_sustained.demand
    2000           | -4500          | 9,071                 | 203
  EOT
}

# 1. 0.55 × (462.1/243.6) × 11545
# 2. 0.55 × (509.3/243.6) × 11545
example "Bond loses the gaps between the areas" {
  like  = "An ordinary rod passes"
  cases = <<-EOT
    layout.points                 | tension_bond.capacity
    (0, 0) (8, 0) (0, 6)          | 12,046
    (0, 0) (8, 0) (0, 6) (8, 5.9) | 13,276
  EOT
}

# 1. bond 0.55 × (153.0/243.6) × ψ_ed 0.777 × 11545; pryout 0.7 × 2 × (153.0/243.6) × ψ_ed 0.777 × 11545
# 2. bond 0.55 × (399.7/243.6) × 11545; pryout 0.7 × 2 × (399.7/243.6) × 11545
example "The group with the highest ratio governs bond and pryout" {
  like  = "An ordinary rod passes"
  given = { "loads.tension" = 3000, "loads.shear_x" = 3000, "layout.points" = "(0, 0) (30, 0) (40, 0)" }
  cases = <<-EOT
    layout.edge_left | tension_bond.demand | tension_bond.capacity | shear_pryout.demand | shear_pryout.capacity
    2                | 1,000               | 3,099                 | 1,000               | 7,888
    none             | 2,000               | 10,418                | 2,000               | 26,519
  EOT
}

# 0.55 × 0.55 × 11,545 / 1.48.
example "ASD divides the sustained strength by α" {
  like  = "An ordinary rod passes"
  given = { "loads.method" = "asd" }
  cases = <<-EOT
    loads.alpha | tension_sustained.capacity
    1.48        | 2,360
  EOT
}

# 7 (8^0.2) √0.5 = 7.50, and 7 (8^0.2) √1.25 = 11.9.
# 1. c_a1 6: 0.7 × 6974
# 2. c_a1 6: 0.7 × 8366
example "The bearing length is at most 8 diameters, and the coefficient of V_b at most 9" {
  like  = "An ordinary rod passes"
  given = { "layout.edge_left" = 6, "concrete.thickness" = 14 }
  cases = <<-EOT
    anchor.diameter | anchor.embedment | shear_breakout.capacity
    1/2             | 8                | 4,882
    1-1/4           | 10               | 5,856
  EOT
}

# 0.80 × 28,250 and 0.75 × 16,950.
example "Ductile steel has its own Appendix C factors" {
  like  = "An ordinary rod passes"
  given = { "project.code" = "2012 IBC" }
  cases = <<-EOT
    loads.combinations | tension_steel.capacity | shear_steel.capacity
    Appendix C         | 22,600                 | 12,712
  EOT
}

# 1.2 × 13,110 = 15,732, against 0.85 × 980 π (0.625) h_ef = 15,702 and 15,865.
example "Ductile steel must reach 1.2 N_sa before the bond fails" {
  like = "An ordinary rod passes"
  given = {
    "project.sdc"          = "D"
    "loads.type"           = "seismic"
    "loads.seismic_option" = "ductile_steel"
    "loads.stretch_length" = 8
    "anchor.steel"         = "F1554 Grade 36"
    "loads.shear_x"        = 0
    "concrete.thickness"   = 16
  }
  cases = <<-EOT
    anchor.embedment | seismic_tension_option
    9.6              | fail
    9.7              | pass
  EOT
}

# Without φ and the 0.75, breakout is 15,606 and 15,893, against 15,732.
# 1. 0.65 × 0.75 × (648.0/1296.0) × ψ_ed 0.850 × 36720
# 2. 0.65 × 0.75 × (648.0/1296.0) × ψ_ed 0.850 × 37394
example "Ductile steel must reach 1.2 N_sa before the concrete breaks out" {
  like = "An ordinary rod passes"
  given = {
    "project.sdc"          = "D"
    "loads.type"           = "seismic"
    "loads.seismic_option" = "ductile_steel"
    "loads.stretch_length" = 8
    "anchor.steel"         = "F1554 Grade 36"
    "loads.shear_x"        = 0
    "concrete.thickness"   = 16
    "anchor.embedment"     = 12
    "layout.edge_left"     = 9
    "layout.edge_right"    = 9
  }
  cases = <<-EOT
    concrete.fc | tension_breakout.capacity | seismic_tension_option
    2700        | 7,608                     | fail
    2800        | 7,748                     | pass
  EOT
}
