# Breakout in shear under ACI 318-08 and -05.

value "k_V" {
  replaces = true
  expr     = "older_edition ? k_V_uncapped : replaced"
}

value "psi_h_V" {
  replaces = true
  expr     = "edition == 'ACI 318-05' ? 1.0 : replaced"
}
