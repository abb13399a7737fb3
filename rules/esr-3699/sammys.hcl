# Limits on the two SAMMYS rod anchors: CCST 516 for a vertical rod, SW-CCST 516 for a horizontal one.

value "is_sammys" { expr = "anchor.product in ['CCST 516', 'SW-CCST 516']" }
value "is_horizontal_sammys" { expr = "anchor.product == 'SW-CCST 516'" }

supply { takes_insert = "is_sammys" }

check "insert" {
  replaces = true
  required = "a 3/8-16 UNC rod, with its steel and strength verified by the design professional"
}

check "sammys_loads" {
  title        = "Loads on a SAMMYS anchor"
  when         = "is_sammys"
  otherwise    = "A Tapcon+ may carry static, wind and seismic loads in tension and shear."
  require      = "!(is_seismic && has_shear) && !(is_horizontal_sammys && has_tension)"
  beyond_scope = true
  required     = "{is_horizontal_sammys ? 'static or wind shear only' : 'tension, or static or wind shear; no seismic shear'}"
  submitted    = "{loads.type} {has_tension && has_shear ? 'tension and shear' : has_tension ? 'tension' : has_shear ? 'shear' : 'case with no load'}"
}

check "sammys_concrete" {
  title        = "Concrete for a SAMMYS anchor"
  when         = "is_sammys"
  otherwise    = "A Tapcon+ may be set in any normal-weight or lightweight concrete, cracked or not."
  require      = "concrete.type != 'all-lightweight' && !(is_horizontal_sammys && concrete.cracked)"
  beyond_scope = true
  required     = "{is_horizontal_sammys ? 'uncracked ' : ''}normal-weight or sand-lightweight concrete"
  submitted    = "{is_horizontal_sammys ? (concrete.cracked ? 'cracked ' : 'uncracked ') : ''}{concrete.type} concrete"
}

value "has_baseplate" { expr = "fixture.thickness > 0 || has_plate_size || fixture.grout_pad" }

check "sammys_baseplate" {
  title     = "No baseplate under a SAMMYS anchor"
  when      = "is_sammys"
  otherwise = "A Tapcon+ is set through its fixture."
  require   = "!has_baseplate"
  required  = "an anchor set directly in the concrete, with a fixture thickness of 0"
  submitted = "{has_baseplate ? 'a baseplate' : 'no baseplate'}"
}

check "sammys_bending" {
  title     = "Bending of a SAMMYS anchor in shear"
  when      = "is_sammys && any_load(has_shear)"
  otherwise = "No SAMMYS anchor is loaded in shear."
  require   = "documents.bending_considered"
  declared  = true
  required  = "the effect of bending on the tension considered"
  submitted = "{documents.bending_considered ? 'considered' : 'not considered'}"
}

check "sammys_orientation" {
  title     = "Orientation of a SAMMYS anchor"
  when      = "is_sammys"
  otherwise = "A Tapcon+ may be set in any direction."
  require   = "is_horizontal_sammys ? use.orientation == 'horizontal' : use.orientation != 'horizontal'"
  required  = "{anchor.product} set {is_horizontal_sammys ? 'horizontally' : 'vertically'}"
  submitted = "{use.orientation}"
}

value "sammys_made_length" { expr = "2.5" }

check "sammys_length" {
  title     = "Length of a SAMMYS anchor"
  when      = "is_sammys"
  otherwise = "A Tapcon+ is made in several lengths."
  require   = "anchor.embedment <= sammys_made_length && (anchor.length == none || anchor.length == sammys_made_length)"
  required  = "the only length made, {sammys_made_length as in}, and an embedment no deeper than that"
  submitted = "[{anchor.length} long,] embedded {anchor.embedment}"
}

# That length gives the tabulated embedment with no fixture, so the rest stays out of the concrete.
value "sammys_projection" { expr = "0.25" }

value "depth_from_length" {
  replaces = true
  expr     = "is_sammys ? replaced - sammys_projection : replaced"
}

value "fixture_on_site" {
  replaces = true
  expr     = "is_sammys ? replaced + sammys_projection : replaced"
}
