# What follows directly from the layout and load facts, under any report.

value "an_edge_is_stated" {
  expr = "stated(layout.edge_left) || stated(layout.edge_right) || stated(layout.edge_bottom) || stated(layout.edge_top)"
}

# A load case with no force is asked for the usual three, not for all seven.
value "a_force_is_stated" {
  expr = <<-EOT
    stated(loads.tension) || stated(loads.shear_x) || stated(loads.shear_y) || stated(loads.shear)
    || stated(loads.moment_x) || stated(loads.moment_y) || stated(loads.torsion)
    || needs(loads.tension) || needs(loads.shear_x) || needs(loads.shear_y)
  EOT
}

value "is_grid" { expr = "!stated(layout.points)" }
value "grid_spacing_x" { expr = "layout.columns == 1 ? none : layout.spacing_x" }
value "grid_spacing_y" { expr = "layout.rows == 1 ? none : layout.spacing_y" }

value "pattern" { expr = "is_grid ? grid(layout.columns, layout.rows, grid_spacing_x, grid_spacing_y) : at_points(layout.points)" }

value "anchors" { expr = "with_edges(pattern, layout.edge_left, layout.edge_right, layout.edge_bottom, layout.edge_top)" }
value "number_of_anchors" { expr = "is_grid ? layout.columns * layout.rows : anchor_count(pattern)" }
value "has_plate_size" { expr = "stated(fixture.size_x) || stated(fixture.size_y)" }

value "in_deck" {
  title = "Set through a steel deck"
  expr  = "stated(deck.flute) || stated(deck.flute_width) || stated(deck.thickness) || stated(deck.yield_strength) || stated(deck.matches_figure)"
}

value "has_moment" { expr = "loads.moment_x != 0 || loads.moment_y != 0" }
value "has_tension" { expr = "loads.tension > 0 || has_moment" }
value "has_shear" { expr = "loads.shear_x != 0 || loads.shear_y != 0 || loads.shear > 0 || loads.torsion != 0" }
