# Least edge distance, spacing and thickness. A report's limits stand in lieu of the standard's.

value "c_a_min" {
  title  = "Least edge distance"
  symbol = "c_a,min"
  unit   = "in"
  see    = ["aci.min_edge_distance"]
  expr   = "min(layout.edge_left, layout.edge_right, layout.edge_bottom, layout.edge_top)"
}

value "s_a_min" {
  title  = "Least spacing"
  symbol = "s"
  unit   = "in"
  see    = ["aci.min_spacing"]
  expr   = "is_grid ? min(grid_spacing_x, grid_spacing_y) : closest_spacing(pattern)"
}

check "edge_distance" {
  title     = "Minimum edge distance"
  see       = ["aci.min_edge_distance"]
  when      = "c_a_min != none"
  otherwise = "Every edge is remote."
  require   = "c_a_min >= c_min"
  required  = "at least {c_min} from every edge"
  submitted = "{c_a_min}"
}

check "spacing" {
  title     = "Minimum spacing"
  see       = ["aci.min_spacing"]
  when      = "number_of_anchors != 1"
  otherwise = "There is one anchor."
  require   = "s_a_min >= s_min"
  required  = "at least {s_min} between anchors"
  submitted = "{s_a_min}"
}

check "thickness" {
  title     = "Minimum member thickness"
  see       = ["aci.min_thickness"]
  require   = "concrete.thickness >= h_min"
  required  = "a member at least {h_min} thick"
  submitted = "{concrete.thickness}"
}
