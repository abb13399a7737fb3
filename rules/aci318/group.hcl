# Dimensions of a group: anchors whose failure areas overlap. A remote edge is none, which min passes over.

value "c_left" {
  title  = "Distance to the left edge"
  symbol = "c_left"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "to_left(group)"
}

value "c_right" {
  title  = "Distance to the right edge"
  symbol = "c_right"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "to_right(group)"
}

value "c_bottom" {
  title  = "Distance to the bottom edge"
  symbol = "c_bottom"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "to_bottom(group)"
}

value "c_top" {
  title  = "Distance to the top edge"
  symbol = "c_top"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "to_top(group)"
}

value "c_group" {
  title  = "Least edge distance of the group"
  symbol = "c_a,min"
  unit   = "in"
  see    = ["aci.breakout_edge"]
  expr   = "min(c_left, c_right, c_bottom, c_top)"
}

value "s_x" {
  title  = "Extent of the group along x"
  symbol = "s_x,g"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "extent_x(group)"
}

value "s_y" {
  title  = "Extent of the group along y"
  symbol = "s_y,g"
  unit   = "in"
  see    = ["aci.breakout"]
  expr   = "extent_y(group)"
}

value "e_x" {
  title  = "Eccentricity of the tension along x"
  symbol = "e'_N,x"
  unit   = "in"
  see    = ["aci.breakout_eccentricity"]
  expr   = "eccentricity_x(group)"
}

value "e_y" {
  title  = "Eccentricity of the tension along y"
  symbol = "e'_N,y"
  unit   = "in"
  see    = ["aci.breakout_eccentricity"]
  expr   = "eccentricity_y(group)"
}

value "splitting_matters" { expr = "!concrete.cracked && c_group != none && !concrete.splitting_reinforcement" }
