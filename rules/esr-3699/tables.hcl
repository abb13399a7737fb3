# Tables 1, 2, 3 and 5 and Figure 2. A " repeats the cell to its left, a lone value spans the table, and - is none.

table "size" {
  title      = "Listed size and embedment"
  finding    = "size"
  match      = { product = "anchor.product", diameter = "anchor.diameter" }
  round_down = { h_nom = "anchor.embedment" }

  # The 5/16 in. name is from Table A.
  part "Table 1" {
    columns = <<-EOT
      product           | CCST 516 or SW-CCST 516 | Tapcon+     | "     | "     | "     | "
      diameter          | 1/4                     | 1/4 or 5/16 | 3/8   | 1/2   | "     | "
      bit (text)        | 1/4                     | 1/4         | 3/8   | 1/2   | "     | "
      bit_type (text)   | Tapcon+                 | either      | ANSI  | ANSI  | "     | "
      d_h (in)          | -                       | 3/8         | 1/2   | 5/8   | "     | "
      T_inst (ft-lbf)   | -                       | 20          | 50    | 70    | "     | "
      T_impact (ft-lbf) | -                       | 115         | 200   | 345   | "     | "
      h_ef (in)         | 1.67                    | 1.45        | 1.78  | 1.32  | 2.17  | 3.02
      h_nom (in)        | 2-1/4                   | 2           | 2-1/2 | 2     | 3     | 4
      h_hole (in)       | 2-1/2                   | 2-1/4       | 2-3/4 | 2-1/4 | 3-1/4 | 4-1/4
      h_min (in)        | 4                       | 4           | 4     | 4     | 6     | 6
      c_ac (in)         | 2-1/2                   | 2-1/2       | 4-1/2 | 3     | 4     | 5
      c_min (in)        | 1-1/2                   | 1-1/2       | 1-1/2 | 2-1/2 | 3-1/4 | 2-1/2
      s_min (in)        | 3                       | 3           | 3     | 3     | 3-1/2 | 3
    EOT
  }
}

# The SAMMYS has no tabulated area. That of its 1/4 in. screw stands in, for stiffness only.
table "design" {
  title = "Design values in tension"
  match = { product = "size.product", diameter = "size.diameter", h_nom = "size.h_nom" }

  part "Table 2" {
    columns = <<-EOT
      product        | CCST 516 | Tapcon+           | "      | "      | "    | "
      diameter       | 1/4      | 1/4               | 3/8    | 1/2    | "    | "
      h_nom (in)     | 2-1/4    | 2                 | 2-1/2  | 2      | 3    | 4
      category       | 1        | = by_bit.category | 1      | 1      | "    | "
      h_ef (in)      | 1.45     | 1.45              | 1.78   | 1.32   | 2.17 | 3.02
      A_se (in²)     | 0.0470   | 0.0470            | 0.098  | 0.1850 | "    | "
      N_sa (lbf)     | 1,822    | 5,900             | 12,250 | 23,125 | "    | "
      phi_sa_N       | 0.65
      k_uncr         | 24       | 24                | 27     | 30     | "    | "
      k_cr           | 17
      phi_cb_N       | 0.65     | = by_bit.phi_cb_N | 0.65   | 0.65   | "    | "
      N_p_uncr (lbf) | 2,107    | 2,107             | -      | -      | "    | "
      N_p_cr (lbf)   | 857      | 857               | 1,837  | -      | "    | "
      N_p_eq (lbf)   | 857      | 857               | 1,677  | -      | "    | "
      phi_p          | 0.65     | = by_bit.phi_p    | 0.65   | -      | "    | "
    EOT
  }
}

# Only these cells depend on the bit, so only a 1/4 in. Tapcon+ in tension is asked for it.
table "by_bit" {
  title = "Values of the 1/4 in. Tapcon+ by drill bit"
  when  = "either_bit_serves"
  match = { bit_type = "anchor.drill_bit" }

  part "Table 2" {
    columns = <<-EOT
      bit_type | Tapcon+ | ANSI
      category | 1       | 2
      phi_cb_N | 0.65    | 0.55
      phi_p    | 0.65    | 0.55
    EOT
  }
}

table "in_shear" {
  title = "Design values in shear"
  match = { product = "size.product", diameter = "size.diameter", h_nom = "size.h_nom" }

  part "Table 3" {
    columns = <<-EOT
      product       | CCST 516 | Tapcon+ | "     | "      | "    | "
      diameter      | 1/4      | 1/4     | 3/8   | 1/2    | "    | "
      h_nom (in)    | 2-1/4    | 2       | 2-1/2 | 2      | 3    | 4
      V_sa (lbf)    | 905      | 2,045   | 3,621 | 12,610 | "    | "
      V_sa_eq (lbf) | -        | 1,350   | 2,920 | 9,300  | "    | "
      phi_sa_V      | 0.60
      d_a (in)      | 0.25     | 0.25    | 0.38  | 0.50   | "    | "
      l_e (in)      | 1.67     | 1.45    | 1.78  | 1.32   | 2.17 | 3.02
      k_cp          | 1.0      | 1.0     | 1.0   | 1.0    | 1.0  | 2.0
      phi_cb_V      | 0.70
      phi_cp        | 0.70
    EOT
  }
}

table "soffit" {
  title      = "Listed size and embedment in a steel deck"
  finding    = "deck_size"
  when       = "in_deck"
  otherwise  = "The anchors are not set through a steel deck."
  match      = { product = "anchor.product", diameter = "anchor.diameter", flute = "deck.flute" }
  round_down = { h_nom = "anchor.embedment" }

  part "Table 5" {
    columns = <<-EOT
      product        | Tapcon+
      diameter       | 1/2
      flute          | lower | "     | upper
      h_hole (in)    | 2-1/2 | 4-1/2 | 2-1/2
      h_nom (in)     | 2     | 4     | 2
      N_p_uncr (lbf) | 1,720 | 4,950 | 2,405
      N_p_cr (lbf)   | 975   | 2,805 | 1,360
      V_sa (lbf)     | 3,825 | 6,130 | 3,825
      V_sa_eq (lbf)  | 2,820 | 4,520 | 2,820
      phi_p          | 0.65
      phi_sa_V       | 0.60
    EOT
  }
}

# The figure's first range, from 1 in., has no letter and is shorter than any embedment.
table "length_code" {
  title = "Length code"
  match = { code = "record.length_code" }

  part "Figure 2" {
    columns = <<-EOT
      code (text) | A     | B     | C     | D     | E     | F     | G     | H     | I     | J
      from (in)   | 1-1/2 | 2     | 2-1/2 | 3     | 3-1/2 | 4     | 4-1/2 | 5     | 5-1/2 | 6
      below (in)  | 2     | 2-1/2 | 3     | 3-1/2 | 4     | 4-1/2 | 5     | 5-1/2 | 6     | 6-1/2
    EOT
  }
}
