# The report's outline. Declare every numbered section, table and figure.
# `rules` files a finding under a section, `also` makes one cite it too, and `informative` says why nothing does.

section "1.0" {
  title = "Codes covered"
  rules = ["code"]
}

section "2.0" {
  title = "Uses"
  rules = ["concrete_strength", "steel_deck"]
}

section "4.1" {
  title = "Strength design"
  rules = [
    "load_path", "standoff", "load_combinations", "uncracked_analysis", "seismic_tension_option", "seismic_shear_option",
    "tension_steel", "tension_breakout", "tension_pullout", "shear_steel", "shear_breakout", "shear_pryout", "interaction",
  ]
}

section "4.3" {
  title = "Installation"
  rules = ["site_drill", "site_bit", "site_hole_depth", "site_cleaning", "site_embedment", "site_length", "site_torque", "site_reinstalled"]
}

section "4.4" {
  title = "Special inspection"
  rules = ["site_label", "site_product", "site_diameter", "site_concrete", "site_thickness", "site_edges", "site_spacing"]
}

section "5.1" {
  title = "Sizes and placement"
  rules = ["size", "anchor_length", "edge_distance", "spacing", "thickness"]
}

section "5.2" {
  title = "Calculations and inspection"
  rules = ["calculations", "design_professional", "special_inspection"]
  also  = ["strengths"]
}

section "5.3" {
  title = "Service conditions"
  rules = ["exposure", "fatigue_or_shock", "fire_resistance"]
}

section "6.0" {
  title       = "Evidence submitted"
  informative = "Lists the tests behind the report."
}

section "Table 1" { title = "Installation" }
section "Table 2" { title = "Design values" }
