# The report prints no worked example, so each expected strength is calculated in the comment above it.

# N_ba = 980 π (0.625) (6) = 11,545.4     bond       0.55 N_ba = 6,350
# N_b  = 17 √4000 (6^1.5)  = 15,801.8     breakout   0.65 N_b  = 10,271
# steel 0.75 (28,250) = 21,187.5          sustained  0.55 (6,350) = 3,492
# shear 0.65 (16,950) = 11,017.5          pryout     0.70 (2) N_ba = 16,163
example "An ordinary rod passes" {
  given = {
    "project.code"                    = "2021 IBC"
    "project.date"                    = "2024-06-03"
    "project.sdc"                     = "B"
    "anchor.product"                  = "AT-XP"
    "anchor.diameter"                 = "5/8"
    "anchor.embedment"                = 6
    "anchor.steel"                    = "A193 B7"
    "anchor.coating"                  = "zinc plated"
    "concrete.fc"                     = 4000
    "concrete.type"                   = "normal"
    "concrete.cracked"                = true
    "concrete.thickness"              = 12
    "concrete.age"                    = 28
    "concrete.moisture"               = "dry"
    "concrete.temperature_long_term"  = 80
    "concrete.temperature_short_term" = 120
    "layout.edge_left"                = "none"
    "loads.type"                      = "static"
    "loads.method"                    = "strength"
    "loads.tension"                   = 1000
    "loads.sustained_tension"         = 500
    "loads.shear_x"                   = -500
    "use.exposure"                    = "dry interior"
    "use.orientation"                 = "down"
    "use.fatigue_or_shock"            = false
    "use.fire_rated"                  = false
    "use.treated_wood"                = false
    "documents.calculations"          = true
    "documents.design_professional"   = true
    "documents.special_inspection"    = "periodic"
    "documents.uncracked_analysis"    = true
  }
  expect = {
    verdict                      = "pass"
    "tension_steel.capacity"     = "21,187.5"
    "tension_breakout.capacity"  = "10,271"
    "tension_bond.capacity"      = "6,350"
    "tension_sustained.capacity" = "3,492"
    "shear_steel.capacity"       = "11,017.5"
    "shear_pryout.capacity"      = "16,163"
  }
}

# Each load is just under or just over a strength of the first example.
example "Each mode in tension passes up to its strength" {
  like  = "An ordinary rod passes"
  cases = <<-EOT
    loads.tension | loads.sustained_tension | tension_sustained | tension_bond | tension_breakout | tension_steel
    6349          | 3492                    | pass              | pass         | pass             | pass
    6351          | 3493                    | fail              | fail         | pass             | pass
    10271         | 0                       | not_applicable    | fail         | pass             | pass
    10272         | -                       | incomplete        | fail         | fail             | pass
    21187         | 0                       | not_applicable    | fail         | fail             | pass
    21188         | 0                       | not_applicable    | fail         | fail             | fail
  EOT
}

# At a 4 in edge, with ℓ_e = 8 d_a = 5: 0.70 (7) (8^0.2) √0.625 √4000 (4^1.5) = 2,970.8.
example "Each mode in shear passes up to its strength" {
  like  = "An ordinary rod passes"
  cases = <<-EOT
    loads.shear_x | layout.edge_left | shear_breakout | shear_steel | shear_pryout | bearing_length
    -2970         | 4                | pass           | pass        | pass         | yes
    -2971         | 4                | fail           | pass        | pass         | yes
    -11017        | none             | not_applicable | pass        | pass         | no
    -11018        | none             | not_applicable | fail        | pass         | no
    -16163        | none             | not_applicable | fail        | pass         | no
    -16164        | none             | not_applicable | fail        | fail         | no
  EOT
}

# 3,809 / 6,350 and 6,610 / 11,017.5 are each just under 0.6. With α = 1.5 the same holds of 2,539 and 4,406.
example "Tension and shear together" {
  like  = "An ordinary rod passes"
  cases = <<-EOT
    loads.method | loads.alpha | loads.tension | loads.shear_x | interaction    | equation_4_4
    strength     | -           | 3809          | 6610          | pass           | no
    strength     | -           | 3812          | 6612          | fail           | no
    asd          | 1.5         | 2539          | 4406          | pass           | yes
    asd          | 1.5         | 2542          | 4408          | fail           | yes
    asd          | 1.5         | 500           | 4408          | not_applicable | no
  EOT
}

# φ K_sat (11,545.4): 0.65, 0.55, 0.45 (0.77) and 0.45 (0.65). Under Appendix C, 0.75, 0.65, 0.55 (0.77) and 0.55 (0.65).
example "Bond by moisture and inspection" {
  section = "4.1.4"
  like    = "An ordinary rod passes"
  given   = { "project.code" = "2012 IBC" }
  cases   = <<-EOT
    loads.combinations | concrete.moisture | documents.special_inspection | tension_bond.capacity | saturated_factor
    code               | dry               | continuous                   | 7,504                 | no
    code               | dry               | periodic                     | 6,350                 | no
    code               | saturated         | continuous                   | 4,000                 | yes
    code               | saturated         | periodic                     | 3,377                 | yes
    Appendix C         | dry               | continuous                   | 8,659                 | no
    Appendix C         | dry               | periodic                     | 7,504                 | no
    Appendix C         | saturated         | continuous                   | 4,889                 | yes
    Appendix C         | saturated         | periodic                     | 4,127                 | yes
  EOT
}

# c_Na = 6.25 √(1715 / 1100) = 7.804, so four anchors at 6 in have (2 c_Na + 6)² / (2 c_Na)² = 1.9166 areas: 1.9166 (6,350) = 12,170.
example "Bond of a group" {
  section = "4.1.4"
  like    = "An ordinary rod passes"
  given   = { "layout.columns" = 2, "layout.rows" = 2, "layout.spacing_x" = 6, "layout.spacing_y" = 6 }
  expect  = { c_Na = "7.804", "tension_bond.capacity" = "12,170" }
}

# c_ac = 6 (1715 / 1160)^0.4 (3.1 - 0.7 (2)) = 11.927. The factors are for area, edge and splitting.
# bond      0.55 (0.7563) (0.8538) (7.804 / 11.927) (20,204.4) = 4,695
# breakout  0.65 (0.7222) (0.8333) (9 / 11.927) (22,308.4)     = 6,586
example "Splitting near an edge in uncracked concrete" {
  section = "4.1.4.2"
  like    = "An ordinary rod passes"
  given   = { "concrete.cracked" = false, "layout.edge_left" = 4 }
  expect  = { c_ac = "11.927", "tension_bond.capacity" = "4,695", "tension_breakout.capacity" = "6,586" }
}

# τ is cut to 24 √(3.125 (2500)) / (0.625 π) = 1,080.4 and h / h_ef to 2.4: 3.125 (1080.4 / 1160)^0.4 (1.42) = 4.313.
example "Both caps on the critical edge distance" {
  section = "4.1.4.2"
  like    = "An ordinary rod passes"
  given   = { "concrete.cracked" = false, "concrete.fc" = 2500, "anchor.embedment" = 3.125 }
  expect  = { c_ac = "4.313" }
}

# 5/8 in: 12,880 and 7,730 times 0.75 and 0.65, or 0.65 and 0.60 if brittle. 7/8 in: 26,335 and 15,800.
example "A B8 rod up to 3/4 in is brittle unless it is Class 1" {
  section = "Table 3"
  like    = "An ordinary rod passes"
  cases   = <<-EOT
    anchor.steel | anchor.steel_class | anchor.diameter | tension_steel.capacity | shear_steel.capacity
    A193 B8      | -                  | 5/8             | 8,372                  | 4,638
    A193 B8      | Class 2            | 5/8             | 8,372                  | 4,638
    A193 B8      | Class 1            | 5/8             | 9,660                  | 5,024.5
    A193 B8M     | -                  | 5/8             | 9,660                  | 5,024.5
    A193 B8      | Class 2            | 7/8             | 19,751                 | 10,270
  EOT
}

# 0.8 (11,017.5) = 8,814.
example "A grout pad weakens the steel in shear" {
  section = "4.1.5"
  like    = "An ordinary rod passes"
  given   = { "fixture.grout_pad" = true }
  expect  = { "shear_steel.capacity" = "8,814" }
}

# 0.606 (110,000) = 66,660.
example "The 1 in B6 rod" {
  section = "Table 3"
  like    = "An ordinary rod passes"
  given   = { "anchor.steel" = "A193 B6", "anchor.diameter" = "1" }
  erratum = "table_3_b6_tension"
  expect  = { N_sa = "6,660 -> 66,660", table_3_b6_tension = "yes", reduction_factors = "yes" }
}

# 0.85 (0.6) (6,350) = 3,238.
example "Lightweight concrete fails, and its strength is shown" {
  like  = "An ordinary rod passes"
  cases = <<-EOT
    concrete.type    | concrete_type | lightweight_concrete | tension_bond.capacity | table_3_b6_tension | reduction_factors
    normal           | pass          | no                   | 6,350                 | no                 | no
    sand-lightweight | fail          | yes                  | 3,238                 | no                 | no
  EOT
}
