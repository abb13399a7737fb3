# Misprints and gaps in the report, the reading taken, and the results on which each bears.

erratum "table_7_misprint" {
  section = "Table 7"
  see     = ["Table 6"]
  when    = "loads.method == 'asd' && has_tension && size.diameter == '1/4' && concrete.fc >= 6000 && concrete.fc < 8000"
  problem = "The allowable tension of the 1/4 in screw at 6,000 psi is printed as 285 lbf."
  reading = "Table 6 gives 1,804 lbf, and 1,804 / 1.40 is 1,289 lbf. Strengths are computed from Table 2."
}

erratum "table_7_load_mix" {
  section = "Table 7"
  when    = "loads.method == 'asd'"
  problem = "Note 2 speaks of 30% dead and 70% live load, but computes its factor of 1.40 from equal shares."
  reading = "The table's loads hold for α = 1.40 only; 30% and 70% would give 1.48. The submitted α is used."
}

erratum "table_2_steel_factor" {
  section = "Table 2"
  see     = ["Table 5"]
  when    = "has_tension && tension_steel.ratio >= tension_ratio"
  problem = "The reduction factor for steel in tension is garbled in the copy that was read."
  reading = "It is taken as 0.65, which Table 5 uses."
}

erratum "seismic_categories" {
  section = "5.11"
  see     = ["2.0"]
  when    = "is_seismic"
  problem = "The first of the two seismic design categories has dropped out of the sentence."
  reading = "They are A and B, as 2.0 says."
}

erratum "fire_exceptions" {
  section = "5.12"
  when    = "use.fire_rated"
  problem = "The exception for protected anchors has run into the opening sentence, and the list has lost its lead-in."
  reading = "Any one of three suffices, as in like reports: wind or earthquake loads only, fire protection, or nonstructural elements."
}

erratum "exterior_use_advertised" {
  section = "5.14"
  when    = "use.exposure != 'dry interior'"
  problem = "The maker's cover sheet lists exterior installation among the uses."
  reading = "The cover sheet is no part of the evaluation, and 5.14 governs."
}

erratum "bulletin_number" {
  section = "LABC 3.0"
  when    = "project.code in ['2020 LABC', '2020 LARC'] && use.wall_to_flexible_diaphragm"
  problem = "The bulletin on wall anchorage is numbered P/BC 2020-71."
  reading = "It is taken as P/BC 2020-071, as other Los Angeles supplements have it."
}
