# Facts that only this report needs.

fact "record.cracked" {
  title    = "Cracks seen"
  question = "Is the concrete cracked around the anchors?"
  kind     = "yes/no"
  words = {
    "yes" = ["cracked"]
    "no"  = ["uncracked"]
  }
}
