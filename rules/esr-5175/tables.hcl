# Tables 1 to 3 and Figure 2. Both heads share every value, and a lone value spans the table.

table "size" {
  title      = "Listed size and embedment"
  finding    = "size"
  match      = { product = "anchor.product", diameter = "anchor.diameter" }
  round_down = { h_nom = "anchor.embedment" }

  part "Table 1" {
    columns = <<-EOT
      product     | XCS-H or XCS-F
      diameter    | 3/16  | 1/4
      bit (text)  | 5/32  | 3/16
      h_nom (in)  | 2.00  | 2.10
      h_ef (in)   | 1.45  | 1.45
      h_min (in)  | 3-1/2 | 3-1/2
      c_min (in)  | 2     | 2
      s_min (in)  | 2-1/2 | 2-1/2
      h_hole (in) | = size.h_nom + 0.25
      l_anch (in) | 2-1/4 | 2-1/4
      d_h (in)    | 7/32  | 9/32
      c_ac (in)   | 3     | 3
    EOT
  }
}

table "design" {
  title = "Design values in tension"
  match = { diameter = "size.diameter" }

  part "Table 2" {
    columns = <<-EOT
      diameter       | 3/16   | 1/4
      category       | 2      | 1
      A_se (in²)     | 0.0131 | 0.0233
      N_sa (lbf)     | 1,638  | 2,913
      phi_sa_N       | 0.65
      k_uncr         | 24     | 24
      phi_cb_N       | 0.55   | 0.65
      N_p_uncr (lbf) | 1,695  | 2,153
      phi_p          | 0.55   | 0.65
      n_uncr         | 0.07   | 0.29
    EOT
  }
}

table "shear_design" {
  title = "Design values in shear"
  match = { diameter = "size.diameter" }

  part "Table 3" {
    columns = <<-EOT
      diameter   | 3/16 | 1/4
      V_sa (lbf) | 844  | 1,653
      phi_sa_V   | 0.60
      l_e (in)   | 1.45 | 1.45
      d_a (in)   | 3/16 | 1/4
      phi_cb_V   | 0.70
      k_cp       | 1.0  | 1.0
      phi_cp     | 0.70
    EOT
  }
}

table "length_code" {
  title = "Length code"
  match = { code = "record.length_code" }

  part "Figure 2" {
    columns = <<-EOT
      code (text) | B     | C     | D     | E     | F     | G     | H     | I     | J
      from (in)   | 2     | 2-1/2 | 3     | 3-1/2 | 4     | 4-1/2 | 5     | 5-1/2 | 6
      below (in)  | 2-1/2 | 3     | 3-1/2 | 4     | 4-1/2 | 5     | 5-1/2 | 6     | 6-1/2
    EOT
  }
}
