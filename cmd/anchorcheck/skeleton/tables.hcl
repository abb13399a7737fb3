# The printed tables, headings down the left. A " repeats the cell to its left,
# a lone value spans the table, - does not govern, and = starts a formula.

# The shared rules for screws read these two tables by name.
table "size" {
  title      = "Listed size and embedment"
  finding    = "size"
  match      = { product = "anchor.product", diameter = "anchor.diameter" }
  round_down = { h_nom = "anchor.embedment" }

  part "Table 1" {
    columns = <<-EOT
      product         | Example screw
      diameter        | 3/8   | 1/2
      bit (text)      | 3/8   | 1/2
      h_nom (in)      | 2-1/2 | 3
      h_ef (in)       | 2     | 2.25
      h_hole (in)     | = size.h_nom + 0.5
      h_min (in)      | 4-1/2 | 5
      c_ac (in)       | 4     | 4-1/2
      c_min (in)      | 2     | "
      s_min (in)      | 3     | "
      T_inst (ft-lbf) | 40    | 60
    EOT
  }
}

table "design" {
  title = "Design values"
  match = { diameter = "size.diameter", h_nom = "size.h_nom" }

  part "Table 2" {
    columns = <<-EOT
      diameter       | 3/8    | 1/2
      h_nom (in)     | 2-1/2  | 3
      d_a (in)       | 0.375  | 0.500
      A_se (in²)     | 0.100  | 0.180
      l_e (in)       | 2      | 2.25
      category       | 1
      N_sa (lbf)     | 10,000 | 18,000
      V_sa (lbf)     | 4,000  | 7,000
      V_sa_eq (lbf)  | 3,000  | 5,000
      k_uncr         | 24
      k_cr           | 17
      k_cp           | 1
      N_p_uncr (lbf) | -
      N_p_cr (lbf)   | 1,500  | -
      N_p_eq (lbf)   | 1,400  | -
      n_uncr         | 0.5
      n_cr           | 0.5
      phi_sa_N       | 0.65
      phi_sa_V       | 0.60
      phi_cb_N       | 0.65
      phi_cb_V       | 0.70
      phi_p          | 0.65
      phi_cp         | 0.70
    EOT
  }
}
