# The concrete as the equations see it.

value "fc" {
  title  = "Concrete strength used in calculations"
  symbol = "f'_c"
  unit   = "psi"
  see    = ["aci.fc_limit"]
  expr   = "min(concrete.fc, 8000)"
}

value "lambda" {
  title  = "Lightweight factor"
  symbol = "λ"
  see    = ["aci.lightweight"]
  expr   = "concrete.type == 'normal' ? 1.0 : concrete.type == 'sand-lightweight' ? 0.85 : 0.75"
}

value "lambda_a" {
  title  = "Lightweight factor for anchors"
  symbol = "λ_a"
  see    = ["aci.lightweight"]
  expr   = "concrete.type == 'normal' ? 1.0 : 0.8 * lambda"
}

check "uncracked_analysis" {
  title     = "Analysis of cracking"
  see       = ["aci.breakout_cracking"]
  when      = "!concrete.cracked"
  otherwise = "The concrete is taken as cracked."
  require   = "documents.uncracked_analysis"
  declared  = true
  required  = "an analysis showing that the concrete stays uncracked at service loads"
  submitted = "{documents.uncracked_analysis ? 'such an analysis' : 'no such analysis'}"
}
