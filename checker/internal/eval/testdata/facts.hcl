fact "project.code" {
  kind  = "code"
  words = { "IBC" = [] }
}
fact "anchor.embedment" {
  kind       = "number"
  unit       = "in"
  default    = "2"
  assumption = "two inches"
}
fact "loads.tension" {
  kind    = "number"
  unit    = "lbf"
  default = "100"
}
