# Misprints, conflicts and gaps in the report, the reading taken, and the results on which each bears.

suppose "with_k_24" {
  title = "with k_uncr = 24"
  given = { k_c = "24" }
}

erratum "table_4_effectiveness" {
  section = "Table 4"
  see     = ["Table 2", "Figure 5"]
  when    = "!in_deck && !concrete.cracked && design.k_uncr > 24 && (has_tension || has_shear)"
  problem = "The example values for 1/2 in use k_uncr = 24 where Table 2 gives 30, and the value for 3/8 in fits neither 24 nor Table 2's 27."
  reading = "Table 2 is used."
  message = <<-EOT
    With k = 24 the {has_tension ? 'tension breakout' : 'pryout'} ratio would be
    {has_tension ? with_k_24.tension_breakout.ratio : with_k_24.shear_pryout.ratio}.
  EOT
}

erratum "figure_5_steel_factor" {
  section = "Figure 5"
  see     = ["Table 2"]
  when    = "has_tension && !in_deck && !concrete.cracked && size.h_nom == 4"
  problem = "Step 1 of the worked example for this size writes φ = 0.70 for steel, but computes with 0.65."
  reading = "Table 2's 0.65 is used."
}

# The readings differ at the 3 in embedment, and elsewhere only within that column's limits.
erratum "table_1_merged_cells" {
  section = "Table 1"
  when    = "size.diameter == '1/2' && (size.h_nom == 3 || c_a_min != none && c_a_min < 3.25 || number_of_anchors > 1 && s_a_min < 3.5)"
  problem = "The cells for the three embedments of the 1/2 in anchor are run together in the copy that was read."
  reading = "At 2, 3 and 4 in, h_min is taken as 4, 6 and 6 in, c_min as 2-1/2, 3-1/4 and 2-1/2 in, and s_min as 3, 3-1/2 and 3 in."
}

erratum "table_3_shifted" {
  section = "Table 3"
  when    = "has_shear && !in_deck"
  problem = "The columns of Table 3 are shifted in the copy that was read."
  reading = "V_sa is taken as 905, 2,045, 3,621 and 12,610 lbf for the SAMMYS, 1/4, 3/8 and 1/2 in; d_a as 0.38 in for 3/8 in; l_e as 1.67 in for the SAMMYS; and k_cp as 2 only at h_ef 3.02 in."
}

erratum "seismic_pullout_exponent" {
  section = "4.1.8.2"
  see     = ["4.1.4"]
  when    = "is_seismic && has_tension && size.diameter == '3/8' && concrete.fc > 2500"
  problem = "Seismic pullout is scaled by Eq-2, whose exponent of 0.5 would lift the 3/8 in anchor above its static strength in cracked concrete."
  reading = "The exponent for cracked concrete, 0.12, is used."
}

erratum "horizontal_sammys_scope" {
  section = "2.0"
  see     = ["4.1.8.1", "5.14"]
  when    = "is_horizontal_sammys"
  problem = "For SW-CCST 516, 2.0 allows static and wind shear in uncracked concrete, 4.1.8.1 only static shear, and 5.14 seismic tension too."
  reading = "It carries static and wind shear only, in uncracked concrete only."
}

erratum "sammys_lightweight" {
  section = "2.0"
  see     = ["5.3"]
  when    = "is_sammys && concrete.type == 'all-lightweight'"
  problem = "For the SAMMYS, 2.0 names sand-lightweight concrete only, while 5.3 speaks of any lightweight concrete."
  reading = "All-lightweight concrete fails."
}

erratum "figure_6_missing" {
  section = "Figure 6"
  see     = ["Table 5"]
  when    = "in_deck"
  problem = "Figure 6, with the deck's profile, cover and edge limits, is missing from the copy that was read."
  reading = "The limits in the text are checked, Table 1's thickness and edge distance among them. The rest is the submitter's declaration; compare the detail with the printed figure."
}

erratum "deck_seismic_shear" {
  section = "4.1.8.3"
  see     = ["Table 5"]
  when    = "in_deck && is_seismic && has_shear"
  problem = "For seismic shear in a deck the text names the static V_sa,deck, though Table 5 gives a lower V_sa,deck,eq."
  reading = "The lower value is used."
}

erratum "thread_length_sizes" {
  section = "5.17"
  see     = ["Table 1"]
  when    = "size.diameter == '1/4' && acts_as_group && anchor.thread_length < least_thread"
  problem = "Note 6 of Table 1 sets the thread length for groups on the 3/8 and 1/2 in anchors only, while 5.17 sets it on every size."
  reading = "It applies to every size."
}
