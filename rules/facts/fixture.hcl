# Facts about the plate or other part that the anchors hold.

fact "fixture.thickness" {
  title    = "Fixture thickness"
  question = "How thick is the fixture (0 for no baseplate)?"
  also     = ["plate thickness", "plate thk", "base plate thickness", "tfix"]
  kind     = "number"
  unit     = "in"
  min      = 0
  max      = 120
}

fact "fixture.size_x" {
  title    = "Plate size along x"
  question = "How long is the plate along x?"
  also     = ["plate x"]
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 10000
}

fact "fixture.size_y" {
  title    = "Plate size along y"
  question = "How long is the plate along y?"
  also     = ["plate y"]
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 10000
}

fact "fixture.offset_x" {
  title      = "Plate offset along x"
  question   = "How far right of the anchors' centroid is the plate's centre?"
  kind       = "number"
  unit       = "in"
  min        = -10000
  max        = 10000
  default    = "middle_x(pattern)"
  assumption = "plate centred on the outermost anchors"
}

fact "fixture.offset_y" {
  title      = "Plate offset along y"
  question   = "How far above the anchors' centroid is the plate's centre?"
  kind       = "number"
  unit       = "in"
  min        = -10000
  max        = 10000
  default    = "middle_y(pattern)"
  assumption = "plate centred on the outermost anchors"
}

fact "fixture.grout_pad" {
  title      = "Grout pad"
  question   = "Does the fixture sit on a grout pad?"
  kind       = "yes/no"
  default    = "false"
  assumption = "no grout pad"
}

fact "fixture.standoff" {
  title      = "Stand-off"
  question   = "How far does the fixture stand off the concrete, any grout pad included?"
  kind       = "number"
  unit       = "in"
  min        = 0
  max        = 120
  default    = "0"
  assumption = "no stand-off"
}
