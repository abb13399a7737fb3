# Inspection of any screw anchor.

value "fixture_on_site" { expr = "stated(record.fixture_thickness) || !stated(fixture.thickness) ? record.fixture_thickness : fixture.thickness" }

value "embedment_from_length" {
  title  = "Length less the fixture"
  symbol = "h_length"
  unit   = "in"
  expr   = "record.length - fixture_on_site"
}

supply { installed_embedment = "stated(record.embedment) || !stated(record.length) ? record.embedment : embedment_from_length" }
measured "anchor.length" {
  expr     = "record.length"
  deviates = "anchor.length != none"
}

measured "fixture.thickness" { expr = "record.fixture_thickness" }

# The reports give no tolerance; 1/8 in allows for a tape measure and a washer.
inspect "site_length" {
  title     = "Length against embedment"
  when      = "stated(record.embedment) && stated(record.length)"
  otherwise = "Only one of length and embedment is recorded."
  require   = "abs(embedment_from_length - record.embedment) <= 0.125"
  required  = "a length less the fixture's thickness that is within {0.125 as in} of the measured embedment"
  submitted = "{embedment_from_length} from the length, {record.embedment} measured"
}

input "resetting_is_forbidden" {
  type = "yes/no"
  expr = "edition == 'ACI 318-19'"
}

inspect "site_reinstalled" {
  title     = "Removal and reinstallation"
  see       = ["aci.resetting"]
  when      = "resetting_is_forbidden"
  otherwise = "Neither the report nor this edition of the standard speaks of it."
  require   = "!record.reinstalled"
  required  = "an anchor that was not removed and set again"
  submitted = "{record.reinstalled ? 'removed and set again' : 'set once'}"
}

notice "reinstalled" {
  when    = "!resetting_is_forbidden && record.reinstalled"
  message = "The anchor was removed and set again. The report does not evaluate that; ask the engineer."
}
