# Facts that only this report needs.

fact "anchor.steel_class" {
  title      = "Class of a B8 rod"
  question   = "Is the A193 B8 rod Class 1, or strain-hardened Class 2?"
  kind       = "choice"
  default    = "'Class 2'"
  assumption = "a B8 rod of Class 2, which is brittle in this size"
  words = {
    "Class 1" = ["1"]
    "Class 2" = ["2"]
  }
}

fact "documents.bar_ductility_verified" {
  title    = "Bar ductility verified"
  question = "Are the A615 bars shown to meet the standard's limits for reinforcement that resists earthquakes?"
  kind     = "yes/no"
}

fact "documents.proof_load" {
  title      = "Specified proof load"
  question   = "What proof load is specified for one anchor?"
  kind       = "number"
  unit       = "lbf"
  above      = 0
  max        = 1000000000
  default    = "none"
  assumption = "no proof loading program"
}

fact "documents.proof_program" {
  title    = "Proof loading program"
  question = "Does the design professional's program give the frequency, loads, acceptable displacement and remedy?"
  kind     = "yes/no"
}

fact "loads.wall_force" {
  title      = "Wall's out-of-plane force"
  question   = "To claim the exception for walls, what force does ASCE 7 Eq. 12.11-1 or 12.14-10 put on this anchorage?"
  kind       = "number"
  unit       = "lbf"
  above      = 0
  max        = 1000000000
  default    = "none"
  assumption = "no seismic exception for a wall's out-of-plane force"
}

fact "use.sill_exception" {
  title      = "Seismic exception in shear"
  question   = "Which exception is claimed for anchors that hold a light-frame wall to its foundation?"
  kind       = "choice"
  default    = "'none'"
  assumption = "no seismic exception for a sill plate or track"
  words = {
    "none"             = ["no"]
    "wood sill plate"  = ["sill plate"]
    "steel track"      = ["track"]
    "light-frame wall" = []
  }
}

fact "use.wall_direction" {
  title    = "Direction of the wall"
  question = "Does the wall run along x or y?"
  kind     = "choice"
  words    = { "x" = [], "y" = [] }
}

fact "use.sill_nominal_thickness" {
  title    = "Nominal thickness of the sill plate"
  question = "What is the sill plate's nominal thickness in inches (2 for a 2x plate)?"
  kind     = "count"
  min      = 1
  max      = 24
}

fact "use.track_mils" {
  title    = "Track thickness in mils"
  question = "What is the track's designation thickness in mils?"
  kind     = "count"
  min      = 1
  max      = 1000
}

fact "documents.sill_shear_checked" {
  title    = "Sill or track shear checked"
  question = "Is the shear along the wall checked by NDS Table 11E (wood) or AISI S100 E3.3.1 (steel)?"
  kind     = "yes/no"
}

fact "use.masonry_wall" {
  title    = "Anchors a masonry wall"
  question = "Does the anchorage hold a masonry wall against horizontal wind force?"
  kind     = "yes/no"
}

fact "use.wall_length" {
  title    = "Length of wall held"
  question = "What length of wall does one such anchorage hold?"
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 10000
}

fact "record.steel" {
  title    = "Steel"
  question = "What is the steel of the rod or bar that was installed?"
  also     = ["steel grade", "rod grade", "grade"]
  kind     = "choice"
  words_of = "anchor.steel"
}

fact "record.orientation" {
  title    = "Orientation"
  question = "Was the hole drilled down, horizontally or overhead?"
  kind     = "choice"
  words_of = "use.orientation"
}

fact "record.steel_clean" {
  title    = "Rod or bar clean"
  question = "Was the rod or bar clean, straight and undamaged?"
  also     = ["rod clean"]
  kind     = "yes/no"
}

fact "record.rod_strength" {
  title    = "Rod's tensile strength"
  question = "What tensile strength does the rod's mill certificate give?"
  kind     = "number"
  unit     = "psi"
  min      = 10000
  max      = 500000
}

fact "record.vacuum_system" {
  title    = "Hollow bit's vacuum"
  question = "Was the hollow bit a DXS bit, run at the speed and with the vacuum that the report requires?"
  kind     = "yes/no"
}

fact "record.storage_temperature" {
  title    = "Storage temperature"
  question = "At what temperature were the cartridges stored?"
  also     = ["storage temp"]
  kind     = "number"
  unit     = "°F"
  min      = -100
  max      = 300
}

fact "record.brush" {
  title    = "Brush"
  question = "Which brush cleaned the hole?"
  kind     = "choice"
  words    = { "ETB6" = [], "ETB8" = [], "ETB10" = [], "ETB12" = [], "other" = [], "none" = ["no"] }
}

fact "record.instructions_followed" {
  title    = "Instructions followed"
  question = "Was the adhesive mixed and placed with the maker's equipment, as its instructions say?"
  also     = ["MPII followed"]
  kind     = "yes/no"
}

fact "record.injection" {
  title    = "Injection"
  question = "Was the adhesive injected through the nozzle alone, tubing, or tubing and a piston plug?"
  kind     = "choice"
  words    = { "nozzle" = [], "tubing" = ["tube"], "piston plug" = ["plug"] }
}

fact "record.retaining_cap" {
  title    = "Retaining cap"
  question = "Was the retaining cap fitted?"
  kind     = "yes/no"
}

fact "record.placing_minutes" {
  title    = "Placing time"
  question = "How long after the adhesive went in was the rod or bar in its final position?"
  also     = ["gel time", "gel minutes", "working time"]
  kind     = "number"
  unit     = "min"
  min      = 0
}

fact "record.installer_certified" {
  title    = "Certified installer"
  question = "Was the installer certified for adhesive anchors?"
  kind     = "yes/no"
}

fact "record.presence" {
  title    = "Inspector's presence"
  question = "Was the inspector there throughout (continuous), for this crew's first such anchors (periodic), or not at all (none)?"
  also     = ["inspector present", "special inspection"]
  kind     = "choice"
  words    = { "continuous" = ["throughout"], "periodic" = ["initial"], "none" = ["no", "absent"] }
}

fact "record.proof_passed" {
  title    = "Proof load carried"
  question = "Did the anchor carry the proof load within the acceptable displacement?"
  kind     = "yes/no"
}

fact "record.deputy_inspector" {
  title    = "Registered deputy inspector"
  question = "Is the inspector a Los Angeles registered deputy inspector?"
  kind     = "yes/no"
}
