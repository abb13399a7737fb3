# Facts about where and how the anchorage serves.

fact "use.exposure" {
  title    = "Exposure"
  question = "Is the location dry and indoors, damp, or outdoors?"
  also     = ["environment"]
  kind     = "choice"
  words = {
    "dry interior" = ["interior dry", "indoor dry", "dry indoor"]
    "damp"         = ["damp interior", "interior damp"]
    "exterior"     = ["outdoors", "outdoor", "exterior exposure"]
  }
}

fact "use.orientation" {
  title    = "Orientation"
  question = "Is the hole drilled down, horizontally or overhead?"
  kind     = "choice"
  words = {
    "down"       = ["floor", "downward", "vertical down"]
    "horizontal" = ["wall"]
    "overhead"   = ["ceiling", "up", "upward", "soffit"]
  }
}

fact "use.fatigue_or_shock" {
  title    = "Fatigue or shock"
  question = "Is the anchorage subject to fatigue or shock loading?"
  also     = ["fatigue", "fatigue/shock"]
  kind     = "yes/no"
}

fact "use.fire_rated" {
  title    = "Fire-rated construction"
  question = "Is the anchorage in fire-resistance-rated construction?"
  also     = ["fire rating"]
  kind     = "yes/no"
}

fact "use.fire_protected" {
  title    = "Fire protection"
  question = "Are the anchors protected from fire by rated materials, or evaluated for fire exposure?"
  kind     = "yes/no"
}

fact "use.structural" {
  title    = "Structural support"
  question = "Does the anchorage support a structural element?"
  kind     = "yes/no"
}

fact "use.treated_wood" {
  title    = "Treated wood"
  question = "Does the steel touch preservative- or fire-retardant-treated wood?"
  kind     = "yes/no"
}

fact "use.wood_uplift" {
  title    = "Wood in uplift"
  question = "Does the anchorage hold a wood member against wind uplift?"
  kind     = "yes/no"
}

fact "use.wall_to_flexible_diaphragm" {
  title    = "Wall anchorage to a flexible diaphragm"
  question = "Does the anchorage tie a wall to a flexible diaphragm?"
  kind     = "yes/no"
}
