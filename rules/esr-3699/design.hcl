# The method's inputs, where they differ from those of other screws. In a steel deck Table 5 gives
# pullout and steel in shear, and neither breakout nor pryout is calculated.

supply {
  h_ef             = "design.h_ef"
  d_a              = "in_shear.d_a"
  l_e              = "in_shear.l_e"
  k_cp             = "in_shear.k_cp"
  phi_cb_shear     = "in_shear.phi_cb_V"
  phi_cp           = "in_shear.phi_cp"
  phi_sa_shear     = "in_deck ? soffit.phi_sa_V : in_shear.phi_sa_V"
  phi_p            = "in_deck ? soffit.phi_p : design.phi_p"
  V_sa             = "in_deck ? (is_seismic ? soffit.V_sa_eq : soffit.V_sa) : is_seismic ? in_shear.V_sa_eq : in_shear.V_sa"
  N_p              = "in_deck ? (is_seismic || concrete.cracked ? soffit.N_p_cr : soffit.N_p_uncr) : replaced"
  n_pullout        = "size.diameter == '3/8' && (is_seismic || concrete.cracked) ? 0.12 : 0.5"
  breakout_applies = "!in_deck"
}

# Table 5 is for sand-lightweight concrete of 3,000 psi, so it takes no lightweight factor.
value "N_pn" {
  replaces = true
  expr     = "in_deck ? N_p * (fc / 3000) ** n_pullout : replaced"
}

mode "shear_steel" {
  replaces  = true
  when      = "has_shear && V_sa != none"
  otherwise = "{has_shear ? 'The report gives no strength for seismic shear on this anchor' : 'There is no shear'}."
}
