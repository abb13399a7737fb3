# Facts that are each possible alone but not together. Such a submittal is refused, not judged.

refuse "too_many_anchors" {
  fact    = "layout.columns"
  when    = "is_grid && number_of_anchors > 400"
  message = "{layout.columns} by {layout.rows} is more than the 400 anchors that one anchorage may have"
}

refuse "grid_and_points" {
  fact    = "layout.points"
  when    = "!is_grid && (stated(layout.columns) || stated(layout.rows) || stated(layout.spacing_x) || stated(layout.spacing_y))"
  message = "give either points or a grid of columns, rows and spacings, not both"
}

refuse "coincident_anchors" {
  fact    = "layout.points"
  when    = "!is_grid && closest_spacing(pattern) == 0"
  message = "two anchors stand at the same point"
}

refuse "anchors_outside_plate" {
  fact    = "fixture.size_x"
  when    = "has_plate_size && !inside_plate(pattern, fixture.size_x, fixture.size_y, fixture.offset_x, fixture.offset_y)"
  message = "the anchors span {extent_x(pattern)} by {extent_y(pattern)} and do not all lie inside the {fixture.size_x} by {fixture.size_y} plate"
}

refuse "sustained_above_total" {
  fact    = "loads.sustained_tension"
  when    = "stated(loads.sustained_tension) && loads.sustained_tension > loads.tension"
  message = "{loads.sustained_tension} is sustained, but that is part of the tension, which is only {loads.tension}"
}
