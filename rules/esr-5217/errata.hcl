# Gaps in the copy of the report that was read, the reading taken, and the results on which each bears.

value "half_inch_in_tension" { expr = "has_tension && size.diameter == '1/2'" }

erratum "table_3_uncracked_pullout" {
  section = "Table 3"
  when    = "half_inch_in_tension && size.h_nom == 4.25 && !concrete.cracked && !is_seismic"
  problem = "The uncracked pullout strength of the 1/2 in screw at 4-1/4 in is legible only as 33.3 kN."
  reading = "It is taken as 7,485 lbf."
}

erratum "table_3_seismic_pullout" {
  section = "Table 3"
  see     = ["4.1.8.2"]
  when    = "half_inch_in_tension && size.h_nom == 2.25 && is_seismic"
  problem = "The seismic pullout strength of the 1/2 in screw at 2-1/4 in is blank, which could mean that it need not be checked."
  reading = "It is checked, at the cracked 1,350 lbf, which ESR-5492 gives as the seismic value of a screw with the same figures."
}

erratum "table_4_exponent" {
  section = "Table 4"
  see     = ["4.1.4"]
  when    = "tension_pullout.ratio > 0 && takes_insert && size.diameter == '1/4' && !concrete.cracked && !is_seismic && concrete.fc > 2500"
  problem = "The uncracked exponent of the 1/4 in rod hanger is garbled, and may read 0.4."
  reading = "It is taken as 0.5, as Eq-2 has it for every size. Breakout is weaker than pullout with either."
}

erratum "impact_rating_digits" {
  section = "Table 1"
  see     = ["Table 2"]
  when    = "size.diameter == '1/4' && record.tool == 'impact wrench'"
  problem = "The impact wrench rating of the 1/4 in size has lost a digit in each table: 13 in one, 35 in the other."
  reading = "It is taken as 135 ft-lbf."
}

erratum "design_professional_cut_off" {
  section = "5.10"
  when    = "!documents.design_professional"
  problem = "The sentence on who prepares the calculations breaks off."
  reading = "As in like reports, a registered design professional does, where the statutes call for one."
}
