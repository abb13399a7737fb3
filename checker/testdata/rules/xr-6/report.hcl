# An invented wedge anchor, with a fact, table shapes and a condition that no built-in report has.

report "XR-6" {
  title   = "Invented wedge anchors"
  holder  = "None"
  issuer  = "None"
  issued  = "2026-01"
  renewal = "2099-01"
  codes   = { "ACI 318-19" = ["2021 IBC"] }
  uses    = ["aci318", "aci318/mechanical"]
}

product "Wedge" {}

section "4.1" {
  title = "Design"
  rules = ["strengths", "load_path", "standoff", "load_combinations", "uncracked_analysis", "seismic_tension_option", "seismic_shear_option"]
}

section "5.1" {
  title = "Placement"
  rules = ["size", "edge_distance", "spacing", "thickness"]
}

section "5.2" { title = "Chlorides" }
section "Table 1" { title = "Sizes" }
section "Table 2" { title = "Thickness cases" }

table "size" {
  title   = "Listed size"
  finding = "size"
  match   = { product = "anchor.product", diameter = "anchor.diameter", h_ef = "anchor.embedment" }

  part "Table 1" {
    columns = <<-EOT
      product    | Wedge
      diameter   | 3/8   | 1/2
      h_ef (in)  | 2     | 3
      d_a (in)   | 0.375 | 0.5
      N_sa (lbf) | 6,000 | 10,000
      h_min (in) | 4     | 5
      c_min (in) | 2-1/2 | 3
      s_far (in) | 5     | 8
      s_min (in) | 2-1/2 | 4
      c_far (in) | 4     | 7
    EOT
  }
}

# Each size has a thin and a thick case, and a member takes the thickest that it meets.
table "thickness_case" {
  title      = "Thickness case"
  match      = { diameter = "size.diameter" }
  round_down = { h_min = "concrete.thickness" }

  part "Table 2" {
    rows = <<-EOT
      diameter | h_min (in) | c_ac (in)
      3/8      | 4          | 6
      "        | 5          | 4
      1/2      | 5          | 9
      "        | 8          | 6
    EOT
  }
}

# The least spacing falls in a straight line from s_far at c_min to s_min at c_far.
value "s_min" {
  replaces = true
  section  = "Table 1"
  expr     = <<-EOT
    size.s_far - (size.s_far - size.s_min) * (min(c_a_min, size.c_far) - size.c_min) / (size.c_far - size.c_min)
  EOT
}

check "chlorides" {
  title     = "Chloride content"
  section   = "5.2"
  require   = "concrete.chlorides <= 0.15"
  required  = "at most 0.15% chlorides"
  submitted = "{concrete.chlorides}%"
}

supply {
  d_a              = "size.d_a"
  h_ef             = "size.h_ef"
  l_e              = "size.h_ef"
  A_se             = "0.1"
  N_sa             = "size.N_sa"
  V_sa             = "0.5 * size.N_sa"
  k_c              = "concrete.cracked ? 17 : 24"
  c_ac             = "thickness_case.c_ac"
  k_cp             = "2"
  steel_is_ductile = "true"
  category         = "1"
  phi_sa_tension   = "0.75"
  phi_sa_shear     = "0.65"
  phi_cb_tension   = "0.65"
  phi_cb_shear     = "0.70"
  phi_cp           = "0.70"
  phi_p            = "0.65"
  N_p              = "none"
  n_pullout        = "0.5"
  c_min            = "size.c_min"
  h_min            = "size.h_min"
}
