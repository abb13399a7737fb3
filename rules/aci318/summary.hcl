# How an anchorage is described and drawn.

summary {
  description         = "{anchor.product} {anchor.diameter}, {anchor.embedment} embedment, {number_of_anchors} {number_of_anchors == 1 ? 'anchor' : 'anchors'}"
  inspection          = "{documents.special_inspection}"
  anchors             = "anchors"
  tensions            = "tensions"
  shears              = "shears"
  plate               = "has_plate_size ? rectangle(fixture.size_x, fixture.size_y, fixture.offset_x, fixture.offset_y) : none"
  diameter            = "d_a"
  embedment           = "anchor.embedment"
  effective_embedment = "h_ef"
  thickness           = "concrete.thickness"
  fixture_thickness   = "fixture.thickness"
}
