# Tables 1 and 2. A " repeats the cell to its left, a lone value spans the table, and - is none.

table "size" {
  title      = "Listed size and embedment"
  finding    = "size"
  match      = { product = "anchor.product", diameter = "anchor.diameter" }
  round_down = { h_nom = "anchor.embedment" }

  part "Table 1" {
    columns = <<-EOT
      product           | SAH-Z
      diameter          | 1/4   | "     | 3/8   | "     | "     | 1/2   | "     | "     | 5/8   | "     | "     | "     | 3/4   | "     | "
      bit (text)        | 1/4   | "     | 3/8   | "     | "     | 1/2   | "     | "     | 5/8   | "     | "     | "     | 3/4   | "     | "
      h_nom (in)        | 1-5/8 | 2-1/2 | 1-5/8 | 2-1/2 | 3-1/4 | 2-1/4 | 3     | 4-1/4 | 3-1/4 | 4     | 5     | 5-1/2 | 4     | 5-1/2 | 6-1/4
      h_ef (in)         | 1.24  | 2.01  | 1.21  | 1.98  | 2.62  | 1.66  | 2.30  | 3.37  | 2.54  | 3.19  | 3.99  | 4.42  | 3.14  | 4.41  | 5.05
      h_hole (in)       | 2     | 2-7/8 | 2     | 2-7/8 | 3-5/8 | 2-5/8 | 3-3/8 | 4-5/8 | 3-5/8 | 4-1/2 | 5-3/8 | 6     | 4-1/2 | 6     | 6-3/4
      d_f (in)          | 3/8   | "     | 1/2   | "     | "     | 5/8   | "     | "     | 3/4   | "     | "     | "     | 7/8   | "     | "
      T_inst (ft-lbf)   | 21    | "     | -     | "     | "     | -     | "     | "     | -     | "     | "     | "     | 103   | "     | "
      T_impact (ft-lbf) | 135   | "     | 135   | "     | "     | 260   | "     | "     | 260   | "     | "     | "     | 440   | "     | "
      h_min (in)        | 3-5/8 | 4-1/2 | 3-5/8 | 4-1/2 | 5-1/4 | 4-1/4 | 5     | 6-1/4 | 5-1/4 | 6     | 7     | 7-1/2 | 6     | 7-1/2 | 8-1/4
      c_ac (in)         | = 1.5 * h_ef
      c_min (in)        | 1-3/4
      s_min (in)        | 3
    EOT
  }

  # The embedments of the 1/4 in size are unreadable here, and come from Table 4.
  part "Table 2" {
    columns = <<-EOT
      product           | AFR
      diameter          | 1/4   | "     | 3/8   | "
      bit (text)        | 1/4   | "     | 3/8   | "
      h_nom (in)        | 1-5/8 | 2-1/2 | 1-5/8 | 2-1/2
      h_ef (in)         | 1.24  | 2.01  | 1.21  | 1.98
      h_hole (in)       | 2     | 2-7/8 | 2     | 2-7/8
      d_f (in)          | 3/8   | "     | 1/2   | "
      T_inst (ft-lbf)   | 21    | "     | -     | "
      T_impact (ft-lbf) | 135   | "     | 135   | "
      h_min (in)        | 4     | 4-3/8 | 4     | 4-3/8
      c_ac (in)         | = 1.5 * h_ef
      c_min (in)        | 1-3/4
      s_min (in)        | 3
    EOT
  }
}
