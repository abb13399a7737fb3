# The method's inputs, where they differ from other screws': the report has no cracked or seismic
# values, and gives shear a table of its own.

supply {
  k_c          = "design.k_uncr"
  N_p          = "design.N_p_uncr"
  n_pullout    = "design.n_uncr"
  V_sa         = "shear_design.V_sa"
  phi_sa_shear = "shear_design.phi_sa_V"
  l_e          = "shear_design.l_e"
  d_a          = "shear_design.d_a"
  phi_cb_shear = "shear_design.phi_cb_V"
  k_cp         = "shear_design.k_cp"
  phi_cp       = "shear_design.phi_cp"
}
