# Facts that only this report needs.

fact "anchor.drill_bit" {
  title        = "Drill bit"
  question     = "Which kind of drill bit is specified?"
  also         = ["bit"]
  kind         = "choice"
  default      = "size.bit_type"
  default_when = "!either_bit_serves"
  assumption   = "the one kind of drill bit that the report allows for this anchor"
  words = {
    "ANSI"    = ["ANSI bit", "ANSI B212.15", "standard"]
    "Tapcon+" = ["Tapcon+ bit", "Tapcon plus", "Tapcon", "Tapcon bit"]
  }
}

fact "anchor.thread_length" {
  title        = "Thread length"
  question     = "How long is the anchor's thread?"
  kind         = "number"
  unit         = "in"
  above        = 0
  max          = 240
  default      = "size.h_nom"
  default_when = "is_sammys"
  assumption   = "a SAMMYS anchor, which is made in one length, is threaded over its embedment"
}

fact "record.bit_type" {
  title    = "Kind of bit"
  question = "Was the bit an ANSI bit or the maker's Tapcon+ bit?"
  kind     = "choice"
  words_of = "anchor.drill_bit"
}

fact "record.turns_loosened" {
  title    = "Turns loosened"
  question = "By how many turns was the anchor backed off before it was tightened again?"
  kind     = "number"
  min      = 0
  max      = 100
}

fact "record.flute" {
  title    = "Deck flute"
  question = "In which flute of the steel deck are the anchors?"
  kind     = "choice"
  words_of = "deck.flute"
}

fact "record.deck_matches_figure" {
  title    = "Deck matches the figure"
  question = "Do the deck and the anchors' place in it match the report's figure?"
  kind     = "yes/no"
}

fact "record.deck_hole" {
  title    = "Deck's hole"
  question = "What is the diameter of the hole in the steel deck?"
  also     = ["deck hole diameter"]
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 48
}
