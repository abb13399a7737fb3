# Facts about the anchor itself.

fact "anchor.product" {
  title    = "Product"
  question = "Which product is specified?"
  kind     = "product"
}

fact "anchor.diameter" {
  title    = "Diameter"
  question = "What is the nominal diameter or bar size?"
  kind     = "size"
  example  = "1/2"
}

fact "anchor.embedment" {
  title    = "Embedment"
  question = "What is the embedment: nominal (h_nom) for a screw, effective (h_ef) for an adhesive anchor?"
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 120
  example  = "3-1/4"
}

fact "anchor.coating" {
  title    = "Coating"
  question = "How is the steel coated?"
  kind     = "choice"
  words = {
    "zinc plated"        = ["zinc", "electroplated"]
    "mechanical zinc"    = ["mechanically galvanized"]
    "hot-dip galvanized" = ["HDG", "hot-dipped galvanized"]
    "none"               = ["plain", "uncoated", "bare"]
  }
}

fact "anchor.steel" {
  title    = "Steel"
  question = "What is the steel of the rod or bar?"
  kind     = "choice"
  words = {
    "F1554 Grade 36" = []
    "A193 B7"        = ["B7"]
    "A193 B6"        = ["B6"]
    "A193 B8"        = ["B8"]
    "A193 B8M"       = ["B8M"]
    "A615 Grade 60"  = []
    "A706 Grade 60"  = []
  }
}

fact "anchor.drill_bit" {
  title    = "Drill bit"
  question = "Which kind of drill bit is specified?"
  kind     = "choice"
  words = {
    "ANSI"    = []
    "Tapcon+" = []
  }
}

fact "anchor.length" {
  title      = "Anchor length"
  question   = "What is the overall length of the anchor?"
  kind       = "number"
  unit       = "in"
  above      = 0
  max        = 240
  default    = "none"
  assumption = "an anchor long enough for its embedment"
}

fact "anchor.thread_length" {
  title    = "Thread length"
  question = "How long is the anchor's thread?"
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 240
}
