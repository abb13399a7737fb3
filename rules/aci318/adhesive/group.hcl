# The dimensions of a group serve bond as well as breakout, so for an adhesive anchor they cite both.

value "c_left" {
  replaces = true
  see      = ["aci.bond"]
}

value "c_right" {
  replaces = true
  see      = ["aci.bond"]
}

value "c_bottom" {
  replaces = true
  see      = ["aci.bond"]
}

value "c_top" {
  replaces = true
  see      = ["aci.bond"]
}

value "s_x" {
  replaces = true
  see      = ["aci.bond"]
}

value "s_y" {
  replaces = true
  see      = ["aci.bond"]
}

value "c_group" {
  replaces = true
  see      = ["aci.bond_edge"]
}

value "e_x" {
  replaces = true
  see      = ["aci.bond_eccentricity"]
}

value "e_y" {
  replaces = true
  see      = ["aci.bond_eccentricity"]
}
