# For anchors whose coating limits them to dry rooms.

check "exposure" {
  title     = "Exposure"
  require   = "use.exposure == 'dry interior'"
  declared  = true
  required  = "a dry, interior location"
  submitted = "{use.exposure}"
}
