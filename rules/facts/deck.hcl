# Facts about a steel deck, for anchors set in its soffit. The flute runs along x.

fact "deck.flute" {
  title    = "Deck flute"
  question = "Is the anchor in the lower or the upper flute?"
  kind     = "choice"
  words = {
    "lower" = ["lower flute"]
    "upper" = ["upper flute"]
  }
}

fact "deck.flute_width" {
  title    = "Flute width"
  question = "How wide is the flute?"
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 48
}

fact "deck.thickness" {
  title    = "Deck thickness"
  question = "What is the base steel thickness of the deck?"
  kind     = "number"
  unit     = "in"
  above    = 0
  max      = 0.5
}

fact "deck.yield_strength" {
  title    = "Deck yield strength"
  question = "What is the deck steel's yield strength?"
  kind     = "number"
  unit     = "psi"
  min      = 1000
  max      = 200000
}

fact "deck.matches_figure" {
  title    = "Deck matches the figure"
  question = "Do the deck's profile, the concrete cover and the anchor's position match the report's figure?"
  kind     = "yes/no"
}
