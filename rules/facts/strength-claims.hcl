# The strengths that the submitter's calculation arrives at, for audit. Each is a design strength, over α for ASD.

fact "loads.claimed_tension" {
  title    = "Claimed strength in tension"
  question = "What strength in tension of the whole anchorage does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_shear" {
  title    = "Claimed strength in shear"
  question = "What strength in shear of the whole anchorage does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_tension_steel" {
  title    = "Claimed steel strength in tension"
  question = "What steel strength in tension of one anchor does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_tension_breakout" {
  title    = "Claimed breakout strength in tension"
  question = "What breakout strength in tension of the governing group does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_tension_pullout" {
  title    = "Claimed pullout strength"
  question = "What pullout strength of one anchor does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_tension_bond" {
  title    = "Claimed bond strength"
  question = "What bond strength of the governing group does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_tension_sustained" {
  title    = "Claimed sustained tension strength"
  question = "What sustained tension strength of one anchor does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_shear_steel" {
  title    = "Claimed steel strength in shear"
  question = "What steel strength in shear of one anchor does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_shear_breakout" {
  title    = "Claimed breakout strength in shear"
  question = "What breakout strength in shear of the governing row does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}

fact "loads.claimed_shear_pryout" {
  title    = "Claimed pryout strength"
  question = "What pryout strength of the governing group does the calculation give?"
  kind     = "number"
  unit     = "lbf"
  above    = 0
}
