# For reports under which the concrete must reach its design strength before the anchors go in.

inspect "site_attained_strength" {
  title     = "Concrete strength at installation"
  require   = "record.fc >= approved(concrete.fc)"
  required  = "the design strength of {approved(concrete.fc)} reached before installation"
  submitted = "{record.fc}"
}
