# Tension and shear together. A mode that does not apply has a ratio of 0.

# Pullout or bond, by the kind of anchor.
input "grip_ratio" { type = "number" }

value "tension_ratio" {
  title  = "Highest ratio in tension"
  symbol = "t"
  see    = ["aci.interaction"]
  expr   = "max(tension_steel.ratio, tension_breakout.ratio, grip_ratio)"
}

value "shear_ratio" {
  title  = "Highest ratio in shear"
  symbol = "v"
  see    = ["aci.interaction"]
  expr   = "max(shear_steel.ratio, shear_breakout.ratio, shear_pryout.ratio)"
}

interaction "interaction" {
  title     = "Tension and shear together"
  group     = "strengths"
  see       = ["aci.interaction"]
  when      = "has_tension && has_shear && tension_ratio > 0.2 && shear_ratio > 0.2"
  otherwise = "The tension ratio or the shear ratio is at most 0.2, so each stands alone."
  demand    = "tension_ratio + shear_ratio"
  capacity  = "1.2"
}
