# Misprints and gaps in the report, the reading taken, and the results on which each bears.

erratum "figure_3_splitting" {
  section = "Figure 3"
  see     = ["4.1.10"]
  when    = "has_tension && !concrete.cracked && c_a_min != none && c_a_min < c_ac"
  problem = "The worked example takes the splitting factor as 0.59, though 4.1.10 lets it be no less than 1.5 h_ef / c_ac, which is 1."
  reading = "The factor is taken as 1, so a calculation that follows the example shows less strength."
}

table "washer_head" {
  title    = "The same screw with a washer head"
  parts_of = "design"
  match    = { product = "'BTS hex washer head'", diameter = "size.diameter", h_nom = "size.h_nom" }
}

suppose "with_table_3" {
  title = "with Table 3's pullout strength"
  given = {
    N_p = "is_seismic ? washer_head.N_p_eq : concrete.cracked ? washer_head.N_p_cr : washer_head.N_p_uncr"
  }
}

erratum "table_4_pullout" {
  section = "Table 4"
  see     = ["Table 3"]
  when    = "has_tension && size.product == 'BTS hex coupler head' && size.diameter == '3/8'"
  problem = "The pullout strengths of the 3/8 in coupler head are those that Table 3 gives the same screw one embedment deeper."
  reading = "They are used as printed."
  message = "With Table 3's values the pullout ratio would be {with_table_3.tension_pullout.ratio}."
}

erratum "table_1_heading" {
  section = "Table 1"
  when    = "size.diameter == '5/8'"
  problem = "The heading over the fourth size reads 7/8."
  reading = "It is taken as 5/8, as its drill bit and Table 3 show."
}

erratum "mechanical_zinc" {
  section = "5.16"
  when    = "use.exposure != 'dry interior' && anchor.coating == 'mechanical zinc'"
  problem = "The report limits only the thin zinc plating to dry interiors, and is silent on mechanical zinc in damp or outdoor places."
  reading = "That use does not fail; the official decides whether the coating suits it."
}
