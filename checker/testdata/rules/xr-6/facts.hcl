fact "concrete.chlorides" {
  title    = "Chloride content"
  question = "What is the chloride content, in percent of the cement's weight?"
  kind     = "number"
  min      = 0
}
