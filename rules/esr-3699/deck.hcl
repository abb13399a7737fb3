# The 1/2 in. Tapcon+ in the soffit of concrete on steel deck. The flute runs along x.

check "steel_deck" {
  replaces  = true
  title     = "Concrete on a steel deck"
  require   = "concrete.type != 'all-lightweight'"
  required  = "normal-weight or sand-lightweight concrete on the deck"
  submitted = "{concrete.type} concrete"
}

# Compared as a ratio, since the 0.5 mm allowed to a length typed in SI would pass a much thinner sheet.
check "deck_thickness" {
  title     = "Thickness of the steel deck"
  when      = "in_deck"
  otherwise = "The anchors are not set through a steel deck."
  require   = "deck.thickness / 0.034 >= 1"
  required  = "base steel at least {0.034 as in} thick"
  submitted = "{deck.thickness}"
}

check "deck_steel" {
  title     = "Steel of the deck"
  when      = "in_deck"
  otherwise = "The anchors are not set through a steel deck."
  require   = "deck.yield_strength >= 40000"
  required  = "ASTM A653 steel with a yield strength of at least {40000 as psi}"
  submitted = "{deck.yield_strength}"
}

check "deck_figure" {
  title     = "Deck profile and the anchors' place in it"
  when      = "in_deck"
  otherwise = "The anchors are not set through a steel deck."
  require   = "deck.matches_figure"
  declared  = true
  required  = "a profile, concrete cover and anchor position as in Figure 6"
  submitted = "{deck.matches_figure ? 'declared to match it' : 'does not match it'}"
}

value "s_flute_min" {
  title  = "Minimum spacing along the flute"
  symbol = "s_flute,min"
  unit   = "in"
  expr   = "max(3 * h_ef, 1.5 * deck.flute_width)"
}

# Anchors no more than a flute's width apart across it are taken to share that flute.
value "s_flute" {
  title  = "Least spacing along a flute"
  symbol = "s_flute"
  unit   = "in"
  expr   = "spacing_along_x(pattern, deck.flute_width)"
}

check "deck_spacing" {
  title     = "Spacing along the flute"
  when      = "in_deck && number_of_anchors > 1 && s_flute != none"
  otherwise = "No two anchors share a flute of a steel deck."
  require   = "s_flute >= s_flute_min"
  required  = "at least {s_flute_min} along the flute, the greater of 3 h_ef and 1.5 flute widths"
  submitted = "{s_flute}{s_flute == 0 ? ', with anchors side by side in one flute' : ''}"
}

value "extra_depth_in_deck" {
  title  = "Depth beyond the embedment tabulated for the deck"
  symbol = "h_extra,deck"
  unit   = "in"
  expr   = "screw_depth > soffit.h_nom ? screw_depth - soffit.h_nom : 0"
}

supply {
  hole_depth           = "in_deck ? soffit.h_hole + extra_depth_in_deck : replaced"
  embedment_is_allowed = "replaced && (!in_deck || listed(soffit))"
}

notice "deeper_than_tabulated" {
  replaces = true
  when     = "extra_depth > 0 && !in_deck"
}

notice "deeper_in_deck" {
  section = "Table 5"
  when    = "in_deck && extra_depth_in_deck > 0"
  message = <<-EOT
    The screw goes {screw_depth as in} deep, which the report does not tabulate for the {deck.flute} flute. The strengths are
    those of {soffit.h_nom}, and the hole grows by {extra_depth_in_deck}. Confirm the concrete cover of Figure 6 at this depth.
  EOT
}
