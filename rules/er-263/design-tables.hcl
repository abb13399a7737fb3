# Tables 3 to 7. A " repeats the cell to its left, and a lone value spans the table.
# The report prints no yield strengths; f_ya is the least that each ASTM specification allows.

table "steel" {
  title   = "Listed steel for the size"
  finding = "steel"
  match   = { diameter = "size.diameter", grade = "anchor.steel" }

  part "Table 3" {
    columns = <<-EOT
      grade        | F1554 Grade 36
      diameter     | 3/8   | 1/2    | 5/8    | 3/4    | 7/8    | 1      | 1-1/4
      A_se (in²)   | 0.078 | 0.142  | 0.226  | 0.334  | 0.462  | 0.606  | 0.969
      N_sa (lbf)   | 4,525 | 8,235  | 13,110 | 19,370 | 26,795 | 35,150 | 56,200
      V_sa (lbf)   | 2,260 | 4,940  | 7,865  | 11,625 | 16,080 | 21,090 | 33,720
      alpha_V_seis | 0.85
      f_ya (psi)   | 36,000
    EOT
  }

  part "Table 3" {
    columns = <<-EOT
      grade        | A193 B7
      diameter     | 3/8   | 1/2    | 5/8    | 3/4    | 7/8    | 1      | 1-1/4
      A_se (in²)   | 0.078 | 0.142  | 0.226  | 0.334  | 0.462  | 0.606  | 0.969
      N_sa (lbf)   | 9,750 | 17,750 | 28,250 | 41,750 | 57,750 | 75,750 | 121,125
      V_sa (lbf)   | 4,875 | 10,650 | 16,950 | 25,050 | 34,650 | 45,450 | 72,675
      alpha_V_seis | 0.85
      f_ya (psi)   | 105,000
    EOT
  }

  part "Table 3" {
    columns = <<-EOT
      grade        | A193 B6
      diameter     | 3/8   | 1/2    | 5/8    | 3/4    | 7/8    | 1      | 1-1/4
      A_se (in²)   | 0.078 | 0.142  | 0.226  | 0.334  | 0.462  | 0.606  | 0.969
      N_sa (lbf)   | 8,580 | 15,620 | 24,860 | 36,740 | 50,820 | 66,660 | 106,590
      V_sa (lbf)   | 4,290 | 9,370  | 14,910 | 22,040 | 30,490 | 40,000 | 63,955
      alpha_V_seis | 0.75  | "      | "      | "      | "      | "      | 0.85
      f_ya (psi)   | 85,000
    EOT
  }

  part "Table 3" {
    columns = <<-EOT
      grade        | A193 B8 or A193 B8M
      diameter     | 3/8   | 1/2    | 5/8    | 3/4    | 7/8    | 1      | 1-1/4
      A_se (in²)   | 0.078 | 0.142  | 0.226  | 0.334  | 0.462  | 0.606  | 0.969
      N_sa (lbf)   | 4,445 | 8,095  | 12,880 | 19,040 | 26,335 | 34,540 | 55,235
      V_sa (lbf)   | 2,225 | 4,855  | 7,730  | 11,425 | 15,800 | 20,725 | 33,140
      alpha_V_seis | 0.75  | "      | "      | "      | "      | "      | 0.85
      f_ya (psi)   | 30,000
    EOT
  }

  part "Table 4" {
    columns = <<-EOT
      grade        | A615 Grade 60
      diameter     | #3    | #4     | #5     | #6     | #7     | #8     | #10
      A_se (in²)   | 0.11  | 0.20   | 0.31   | 0.44   | 0.60   | 0.79   | 1.27
      N_sa (lbf)   | 9,900 | 18,000 | 27,900 | 39,600 | 54,000 | 71,100 | 114,000
      V_sa (lbf)   | 4,950 | 10,800 | 16,740 | 23,760 | 32,400 | 42,660 | 68,580
      alpha_V_seis | 0.56  | "      | "      | 0.80   | "      | "      | "
      f_ya (psi)   | 60,000
    EOT
  }

  part "Table 4" {
    columns = <<-EOT
      grade        | A706 Grade 60
      diameter     | #3    | #4     | #5     | #6     | #7     | #8     | #10
      A_se (in²)   | 0.11  | 0.20   | 0.31   | 0.44   | 0.60   | 0.79   | 1.27
      N_sa (lbf)   | 8,800 | 16,000 | 24,800 | 35,200 | 48,000 | 63,200 | 101,600
      V_sa (lbf)   | 4,400 | 9,600  | 14,880 | 21,120 | 28,800 | 37,920 | 60,960
      alpha_V_seis | 0.56  | "      | "      | 0.80   | "      | "      | "
      f_ya (psi)   | 60,000
    EOT
  }
}

table "breakout" {
  title = "Breakout and pryout values"
  match = { diameter = "size.diameter" }

  part "Table 5" {
    columns = <<-EOT
      diameter | 3/8 or #3 | 1/2 or #4 | 5/8 or #5 | 3/4 or #6 | 7/8 or #7 | 1 or #8 | 1-1/4 or #10
      d_a (in) | 0.375     | 0.5       | 0.625     | 0.75      | 0.875     | 1       | 1.25
      k_uncr   | 24
      k_cr     | 17
      phi_cb_N | 0.65
      phi_cb_V | 0.70
      phi_cp   | 0.70
    EOT
  }
}

# ci is continuous inspection and pi periodic. alpha_N_seis comes from the tables' notes.
table "bond" {
  title = "Bond values"
  match = { diameter = "size.diameter" }

  part "Table 6" {
    columns = <<-EOT
      diameter         | 3/8   | 1/2   | 5/8   | 3/4   | 7/8   | 1     | 1-1/4
      tau_k_uncr (psi) | 1,390 | 1,590 | 1,715 | 1,770 | 1,750 | 1,655 | 1,250
      tau_k_cr (psi)   | 1,085 | 1,035 | 980   | 950   | 815   | 800   | 700
      h_ef_min_cr (in) | 3     | 3     | 3-1/8 | 3-1/2 | 3-3/4 | 4     | 5
      phi_dry_ci       | 0.65  | "     | "     | "     | "     | 0.55  | "
      phi_dry_pi       | 0.55  | "     | "     | "     | "     | 0.45  | "
      phi_sat          | 0.45
      K_sat_ci         | 0.54  | "     | 0.77  | "     | "     | 0.96  | "
      K_sat_pi         | 0.46  | "     | 0.65  | "     | "     | 0.81  | "
      alpha_N_seis     | 1.0   | 0.85  | "     | "     | 0.59  | 0.85  | 0.75
    EOT
  }

  part "Table 7" {
    columns = <<-EOT
      diameter         | #3    | #4    | #5    | #6    | #7    | #8    | #10
      tau_k_uncr (psi) | 1,010 | 990   | 970   | 955   | 935   | 915   | 875
      tau_k_cr (psi)   | 340   | 770   | 780   | 790   | 795   | 795   | 820
      h_ef_min_cr (in) | 3     | 3     | 3-1/8 | 3-1/2 | 3-3/4 | 4     | 5
      phi_dry_ci       | 0.65  | "     | "     | "     | "     | 0.55  | "
      phi_dry_pi       | 0.55  | "     | "     | "     | "     | 0.45  | "
      phi_sat          | 0.45
      K_sat_ci         | 0.54  | "     | 0.77  | "     | "     | 0.96  | "
      K_sat_pi         | 0.46  | "     | 0.65  | "     | "     | 0.81  | "
      alpha_N_seis     | 1.0   | 0.85  | "     | "     | 0.59  | 0.85  | 0.75
    EOT
  }
}

table "categories" {
  title = "Anchor categories"
  match = { diameter = "size.diameter" }

  part "4.1.1" {
    columns = <<-EOT
      diameter  | 3/8 or #3 | 1/2 or #4 | 5/8 or #5 | 3/4 or #6 | 7/8 or #7 | 1 or #8 | 1-1/4 or #10
      dry_ci    | 1         | 1         | 1         | 1         | 1         | 2       | 2
      dry_pi    | 2         | 2         | 2         | 2         | 2         | 3       | 3
      saturated | 3
    EOT
  }
}
