# The soffit of concrete on steel deck.

example "A Tapcon+ in a steel deck passes" {
  like = "An ordinary anchorage passes"
  given = {
    "concrete.type"       = "sand-lightweight"
    "deck.flute"          = "lower"
    "deck.flute_width"    = 4.5
    "deck.thickness"      = 0.034
    "deck.yield_strength" = 40000
    "deck.matches_figure" = true
    "loads.shear_x"       = -100
  }
  expect = {
    verdict          = "pass"
    tension_breakout = "not_applicable"
    shear_breakout   = "not_applicable"
    shear_pryout     = "not_applicable"
    figure_6_missing = "yes"
  }
}

example "Sizes in a deck" {
  section = "5.4"
  like    = "A Tapcon+ in a steel deck passes"
  cases   = <<-EOT
    anchor.diameter | anchor.embedment | deck.flute | deck_size | deeper_in_deck
    1/2             | 2                | upper      | pass      | no
    1/2             | 3                | lower      | pass      | yes
    1/2             | 1-15/16          | lower      | fail      | no
    3/8             | 2-1/2            | lower      | fail      | no
  EOT
}

example "Concrete on a deck" {
  section = "5.4"
  like    = "A Tapcon+ in a steel deck passes"
  cases   = <<-EOT
    concrete.fc | concrete.type   | concrete_strength | steel_deck
    3000        | normal          | pass              | pass
    2999        | all-lightweight | fail              | fail
  EOT
}

example "The deck itself" {
  section = "3.4"
  like    = "A Tapcon+ in a steel deck passes"
  cases   = <<-EOT
    deck.thickness | deck.yield_strength | deck.matches_figure | deck_thickness | deck_steel | deck_figure
    0.034          | 40000               | yes                 | pass           | pass       | pass
    0.033          | 39999               | no                  | fail           | fail       | fail
    0.864 mm       | 276 MPa             | yes                 | pass           | pass       | pass
    0.76 mm        | 230 MPa             | yes                 | fail           | fail       | pass
  EOT
}

# At 4 in., 3 × 3.02 = 9.06 in. governs; at 2 in., 1.5 × 4.5 = 6.75 in.
example "Spacing along the flute" {
  section = "4.1.11"
  like    = "A Tapcon+ in a steel deck passes"
  given   = { "layout.columns" = 2 }
  cases   = <<-EOT
    anchor.embedment | layout.spacing_x | deck_spacing
    4                | 9.06             | pass
    4                | 9                | fail
    2                | 6-3/4            | pass
    2                | 6-11/16          | fail
  EOT
}

example "Anchors across the flutes" {
  section = "4.1.11"
  like    = "A Tapcon+ in a steel deck passes"
  cases   = <<-EOT
    layout.points          | deck_spacing
    (0, 0) (0, 12)         | not_applicable
    (0, 0) (0, 4)          | fail
    (0, 0) (9, 2)          | fail
    (0, 0) (10, 0) (5, 12) | pass
  EOT
}

# Pullout is 0.65 N_p √(f'c/3000) with no lightweight factor, and shear 0.60 V_sa. In order:
# 0.65 × 975; 0.65 × 2,405; 0.65 × 2,805 × 1.1547; 0.65 × 4,950 × 1.633 at the 8,000 psi cap;
# the 2 in. values at 3 in.; and 0.75 × 0.65 × 2,805 × 1.1547, since a seismic case takes the cracked value.
example "Strengths in a deck" {
  section = "Table 5"
  like    = "A Tapcon+ in a steel deck passes"
  given   = { "project.sdc" = "D", "loads.seismic_option" = "attachment_yield" }
  cases   = <<-EOT
    deck.flute | anchor.embedment | concrete.fc | concrete.cracked | loads.type | tension_pullout.capacity | shear_steel.capacity | deck_seismic_shear
    lower      | 2                | 3000        | yes              | static     | 634                      | 2,295                | no
    upper      | 2                | 3000        | no               | static     | 1,563                    | 2,295                | no
    lower      | 4                | 4000        | yes              | static     | 2,105                    | 3,678                | no
    lower      | 4                | 8500        | no               | static     | 5,254                    | 3,678                | no
    lower      | 3                | 3000        | yes              | static     | 634                      | 2,295                | no
    lower      | 4                | 4000        | no               | seismic    | 1,579                    | 2,712                | yes
  EOT
}
