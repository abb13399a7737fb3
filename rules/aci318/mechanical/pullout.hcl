# Pullout of the most loaded mechanical anchor, where the report tabulates it.

# None where pullout does not govern.
input "N_p" {
  title  = "Tabulated pullout strength"
  symbol = "N_p"
  unit   = "lbf"
  type   = "number"
  see    = ["aci.pullout"]
}

input "n_pullout" {
  title  = "Exponent of the concrete strength"
  symbol = "n_p"
  type   = "number"
  see    = ["aci.pullout"]
}

input "phi_p" {
  title  = "Reduction factor for pullout"
  symbol = "φ_p"
  type   = "number"
  see    = ["aci.phi"]
}

value "N_pn" {
  title  = "Nominal pullout strength"
  symbol = "N_pn"
  unit   = "lbf"
  see    = ["aci.pullout"]
  expr   = "lambda_a * N_p * (fc / 2500) ** n_pullout"
}

value "phi_N_pn" {
  title  = "Design pullout strength"
  symbol = "φN_pn"
  unit   = "lbf"
  see    = ["aci.pullout"]
  expr   = "(appendix_c ? phi_concrete_tension_c : phi_p) * N_pn * seismic_on_concrete_tension"
}

mode "tension_pullout" {
  title     = "Pullout"
  group     = "strengths"
  see       = ["aci.pullout"]
  when      = "has_tension && N_p != none"
  otherwise = "{has_tension ? 'The report says that pullout does not govern this size' : 'There is no tension'}."
  demand    = "N_ua"
  capacity  = "phi_N_pn / alpha"
}

supply {
  grip_ratio         = "tension_pullout.ratio"
  nominal_grip_ratio = "N_p == none ? 0 : N_ua / N_pn"
}
