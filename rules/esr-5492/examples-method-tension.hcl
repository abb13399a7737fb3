# The method of aci318/ in tension, on a 1/2 in screw with h_ef 3.37, so that 1.5 h_ef = 5.055.
# The expected values come from a second calculator, written apart from these rules. The comments give its working,
# a line for each case: φ × (A_Nc/A_Nco) × each ψ that is not 1 × N_b.

# N_b = 17 √4000 (3.37^1.5) = 6,652; breakout 0.55 N_b; pullout 0.55 (5,195) √(4000/2500).
example "A screw far from every edge has its basic strengths" {
  like = "An ordinary anchorage passes"
  given = {
    "anchor.embedment"   = 4.25
    "concrete.fc"        = 4000
    "concrete.thickness" = 12
    "layout.edge_left"   = "none"
    "loads.tension"      = 1000
  }
  expect = { "tension_breakout.capacity" = "3,658", "tension_pullout.capacity" = "3,614", lambda = 1 }
}

# Each force is N/4 ± 2 M_x/16 ± 3 M_y/36.
# 1. forces 1125, 375, 1625, 875; 0.55 × (227.3/102.2) × ψ_ec 0.744 × 6652
# 2. forces 1250, 1250, 750, 750; 0.55 × (227.3/102.2) × ψ_ec 0.910 × 6652
# 3. forces 625, 1375, 625, 1375; 0.55 × (227.3/102.2) × ψ_ec 0.818 × 6652
# 4. forces 0, 0, 750, 1250; 0.55 × (162.9/102.2) × ψ_ec 0.871 × 6652
# 5. forces 0, 0, 0, 0.2; 0.55 × (162.9/102.2) × ψ_ec 0.717 × 6652
example "Moments share tension elastically, and anchors in compression leave the group" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "layout.columns" = 2, "layout.rows" = 2, "layout.spacing_x" = 6, "layout.spacing_y" = 4 }
  cases = <<-EOT
    loads.tension | loads.moment_x | loads.moment_y | tension_steel.demand | tension_breakout.demand | tension_breakout.capacity
    4000          | 2000           | -4500          | 1,625                | 4,000                   | 6,056
    4000          | -2000          | 0              | 1,250                | 4,000                   | 7,404
    4000          | 0              | 4500           | 1,375                | 4,000                   | 6,655
    1000          | 6000           | 3000           | 1,250                | 2,000                   | 5,076
    0             | 1              | 1              | 0.21                 | 0.25                    | 4,177
  EOT
}

# The gaps are 8 × 6 and 8 × 0.1.
# 1. forces 667, 1000, 1333; 0.55 × (243.8/102.2) × ψ_ec 0.883 × 6652
# 2. forces 750, 750, 750, 750; 0.55 × (291.0/102.2) × 6652
example "An unsymmetric pattern takes the cross term, and loses the gaps between its cones" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "loads.tension" = 3000 }
  cases = <<-EOT
    layout.points                 | loads.moment_x | tension_steel.demand | tension_breakout.capacity
    (0, 0) (8, 0) (0, 6)          | 2000           | 1,333                | 7,708
    (0, 0) (8, 0) (0, 6) (8, 5.9) | 0              | 750                  | 10,414
  EOT
}

# E_c = 57,000 √4000, against 29,000,000 × 0.1827 for each anchor. In case 2 the pressed side overhangs the edge.
# 1. forces 158.8, 992, 158.8, 992
# 2. forces 25.2, 1120, 25.2, 1120
# 3. forces 158.8, 992, 158.8, 992
# 4. forces 0, 1250, 0, 1250
example "A plate of known size bears on the concrete, unless it stands off with no grout" {
  like = "A screw far from every edge has its basic strengths"
  given = {
    "layout.columns"   = 2
    "layout.rows"      = 2
    "layout.spacing_x" = 6
    "layout.spacing_y" = 4
    "fixture.size_x"   = 12
    "fixture.size_y"   = 8
    "loads.moment_y"   = 12000
  }
  cases = <<-EOT
    fixture.standoff | fixture.grout_pad | layout.edge_left | tension_steel.demand | tension_breakout.demand
    0                | no                | none             | 992                  | 2,301
    0                | no                | 1.75             | 1,120                | 2,290
    1                | yes               | none             | 992                  | 2,301
    1                | no                | none             | 1,250                | 2,500
  EOT
}

example "A moment or a torsion with no lever arm is incomplete" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "layout.spacing_x" = 6 }
  cases = <<-EOT
    layout.columns | loads.moment_x | loads.moment_y | loads.torsion | load_path
    2              | 0              | 500            | 500           | pass
    2              | 500            | 0              | 0             | incomplete
    1              | 0              | 0              | 500           | incomplete
  EOT
}

# 1. tension 0.55 × (173.5/102.2) × ψ_ed 0.819 × 6652; pryout 0.7 × 2 × (173.5/102.2) × ψ_ed 0.819 × 6652
# 2. tension 0.55 × (71.3/102.2) × ψ_ed 0.819 × 6652; pryout 0.7 × 2 × (71.3/102.2) × ψ_ed 0.819 × 6652
example "Cones that touch are one group, and cones apart are two" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "layout.columns" = 2, "layout.edge_left" = 2, "loads.shear_y" = 1000 }
  cases = <<-EOT
    layout.spacing_x | tension_breakout.demand | tension_breakout.capacity | shear_pryout.demand | shear_pryout.capacity
    10.11            | 1,000                   | 5,085                     | 1,000               | 12,944
    10.3             | 500                     | 2,090                     | 500                 | 5,320
  EOT
}

# 1. tension 0.55 × (71.3/102.2) × ψ_ed 0.819 × 6652; pryout 0.7 × 2 × (71.3/102.2) × ψ_ed 0.819 × 6652
# 2. tension 0.55 × (142.7/102.2) × 6652; pryout 0.7 × 2 × (142.7/102.2) × 6652
example "The group with the highest ratio governs breakout and pryout" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "loads.tension" = 3000, "loads.shear_y" = 3000 }
  cases = <<-EOT
    layout.points          | layout.edge_left | tension_breakout.demand | tension_breakout.capacity | shear_pryout.demand | shear_pryout.capacity
    (0, 0) (20, 0) (24, 0) | 2                | 1,000                   | 2,090                     | 1,000               | 5,320
    (0, 0) (20, 0) (24, 0) | none             | 2,000                   | 5,106                     | 2,000               | 12,997
  EOT
}

# h'_ef is 4/1.5, or 9/3 for the pair. An edge at 5.2 is not near.
# 1. 0.55 × (40.0/64.0) × ψ_ed 0.850 × 4682 (h'_ef 2.67)
# 2. 0.55 × (40.0/64.0) × ψ_ed 0.850 × 4682 (h'_ef 2.67)
# 3. 0.55 × (50.5/102.2) × ψ_ed 0.819 × 6652
# 4. 0.55 × (119.0/81.0) × ψ_ed 0.833 × 5587 (h'_ef 3)
example "Three edges nearer than 1.5 h_ef cut the embedment" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "layout.edge_left" = 2, "layout.edge_right" = 3 }
  cases = <<-EOT
    layout.edge_bottom | layout.edge_top | layout.columns | layout.spacing_x | tension_breakout.capacity
    4                  | none            | 1              | -                | 1,368
    4                  | 5.2             | 1              | -                | 1,368
    5.2                | none            | 1              | -                | 1,481
    4                  | none            | 2              | 9                | 3,762
  EOT
}

# λ_a is 0.8 × 0.85 and 0.8 × 0.75; pullout is 3,614 λ_a.
# 1. tension 0.55 × (91.5/102.2) × ψ_ed 0.937 × 4523; shear c_a1 4: 0.7 × 2494
# 2. tension 0.55 × (91.5/102.2) × ψ_ed 0.937 × 3991; shear c_a1 4: 0.7 × 2201
example "Lightweight concrete lowers every concrete strength" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "layout.edge_left" = 4, "loads.shear_x" = -500 }
  cases = <<-EOT
    concrete.type    | tension_breakout.capacity | tension_pullout.capacity | shear_breakout.capacity
    sand-lightweight | 2,089                     | 2,458                    | 1,746
    all-lightweight  | 1,843                     | 2,169                    | 1,541
  EOT
}

# Pullout is 6,571 times 0.55, or 0.65 under Appendix C.
# 1. tension 0.65 × 6652; shear c_a1 6: 0.75 × 6739; pryout 0.7 × 2 × 6652
# 2. tension 0.65 × 6652; shear c_a1 6: 0.75 × 6739; pryout 0.75 × 2 × 6652
# 3. tension 0.75 × 6652; shear c_a1 6: 0.85 × 6739; pryout 0.75 × 2 × 6652
example "Reinforcement raises φ for breakout alone, and Appendix C has its own" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "layout.edge_left" = 6, "loads.shear_x" = -500, "project.code" = "2012 IBC" }
  cases = <<-EOT
    concrete.supplementary_reinforcement | loads.combinations | tension_breakout.capacity | tension_pullout.capacity | shear_breakout.capacity | shear_pryout.capacity
    yes                                  | code               | 4,324                     | 3,614                    | 5,054                   | 9,312
    no                                   | Appendix C         | 4,324                     | 4,271                    | 5,054                   | 9,977
    yes                                  | Appendix C         | 4,989                     | 4,271                    | 5,728                   | 9,977
  EOT
}

# Pullout, 3,614, governs tension and steel, 0.60 × 6,745 = 4,047, governs shear. The sums are 1.193 and 1.201.
example "The ratios add only where both are over 0.2" {
  like  = "A screw far from every edge has its basic strengths"
  cases = <<-EOT
    loads.tension | loads.shear_x | interaction
    722           | 4000          | not_applicable
    740           | 4000          | pass
    3600          | 809           | not_applicable
    3600          | 830           | fail
  EOT
}

# 1. 0.55 × 6652
# 2. 0.55 × 0.75 × 6652
example "An earthquake share over 0.2 needs an option" {
  like  = "A screw far from every edge has its basic strengths"
  given = { "project.sdc" = "D", "loads.type" = "seismic", "loads.shear_x" = 500 }
  cases = <<-EOT
    loads.seismic_share_tension | loads.seismic_share_shear | tension_breakout.capacity | seismic_tension_option | seismic_shear_option
    0.2                         | 0.2                       | 3,658                     | not_applicable         | not_applicable
    0.205                       | 0.205                     | 2,744                     | incomplete             | incomplete
  EOT
}

example "A grid of over 400 anchors is refused before its spacing is asked for" {
  like  = "A screw far from every edge has its basic strengths"
  cases = <<-EOT
    layout.columns | layout.rows | verdict
    20             | 20          | incomplete
    3              | 134         | error
  EOT
}

example "Two anchors at one point are refused, and two an inch apart fail" {
  like  = "A screw far from every edge has its basic strengths"
  cases = <<-EOT
    layout.points | verdict
    (0, 0) (0, 0) | error
    (0, 0) (1, 0) | fail
  EOT
}
