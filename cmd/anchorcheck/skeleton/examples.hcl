# Examples prove the rules. Take each expected value from the report or from a calculation shown here,
# never from the program. `rules coverage` lists the checks that still lack an example.

example "An ordinary anchorage passes" {
  given = {
    "project.code"                  = "2021 IBC"
    "project.sdc"                   = "B"
    "anchor.product"                = "Example screw"
    "anchor.diameter"               = "1/2"
    "anchor.embedment"              = 3
    "concrete.fc"                   = 2500
    "concrete.type"                 = "normal"
    "concrete.cracked"              = true
    "concrete.thickness"            = 6
    "layout.edge_left"              = 12
    "loads.type"                    = "static"
    "loads.method"                  = "strength"
    "loads.tension"                 = 500
    "use.exposure"                  = "dry interior"
    "use.fatigue_or_shock"          = false
    "use.fire_rated"                = false
    "documents.calculations"        = true
    "documents.design_professional" = true
    "documents.special_inspection"  = "periodic"
  }

  # Steel: 0.65 × 18,000. Breakout: 0.65 × 17 × √2500 × 2.25^1.5.
  expect = { verdict = "pass", "tension_steel.capacity" = "11,700", "tension_breakout.capacity" = "1,865" }
}

# Each line of `cases` is a run. A heading that is a fact gives it; any other is expected.
example "The edge distance is met at the limit, and not just inside it" {
  section = "Table 1"
  like    = "An ordinary anchorage passes"
  cases   = <<-EOT
    layout.edge_left | edge_distance
    2                | pass
    1.99             | fail
  EOT
}

example "Only dry interiors are covered" {
  like   = "An ordinary anchorage passes"
  given  = { "use.exposure" = "exterior" }
  expect = { exposure = "fail" }
}

# A fact of the record makes an example an inspection.
example "The torque is limited" {
  section = "Table 1"
  like    = "An ordinary anchorage passes"
  cases   = <<-EOT
    record.torque | site_torque
    60            | pass
    61            | fail
  EOT
}
