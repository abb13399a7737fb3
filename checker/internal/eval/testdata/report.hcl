# A little of every kind of block, for the fuzz test to damage.
report "XR-1" {
  title  = "T"
  holder = "H"
  issuer = "I"
  issued = "2024-05"
  codes  = { "ACI 318-19" = ["2021 IBC"] }
}
product "P" { also = ["Q"] }
standard "aci" {
  rows = <<-EOT
    clause | ACI 318-19
    steel  | 17.6.1
  EOT
}
section "1" {
  title = "S"
  rules = ["size", "edge", "steel", "seen"]
}
section "Table 1" { title = "S" }
table "size" {
  title      = "Size"
  finding    = "size"
  round_down = { h = "anchor.embedment" }
  part "Table 1" {
    rows = <<-EOT
      h (in) | N (lbf) | c (in)
      2      | 1,000   | = 2 * anchor.embedment
      2-1/2  | "       | -
    EOT
  }
}
input "k" { type = "number" }
supply { k = "2" }
subject "group" {
  within = "loads"
  is     = "anchors"
}
governing "worst" {
  title = "Worst"
  each  = "group"
  in    = "groups(share_tension(grid(2, 1, 6, 0), loads.tension, 0, 0), k)"
  by    = "pull"
}
value "pull" {
  title   = "Pull"
  unit    = "lbf"
  section = "1"
  expr    = "total_tension(group)"
}
suppose "doubled" {
  title = "doubled"
  given = { k = "4" }
}
mode "steel" {
  title    = "Steel"
  see      = ["aci.steel"]
  demand   = "worst.pull"
  capacity = "size.N * k"
}
check "edge" {
  title    = "Edge"
  when     = "size.c != none"
  require  = "size.c > 1 && any_load(doubled.steel.ratio < 1)"
  required = "at least {1 as in}[, {size.c}]"
}
inspect "seen" {
  title    = "Seen"
  require  = "stated(anchor.embedment)"
  required = "seen"
}
notice "late" {
  when    = "today > report.first_day"
  message = "{report.number}"
}
refuse "shallow" {
  fact    = "anchor.embedment"
  when    = "anchor.embedment < 0"
  message = "no"
}
measured "anchor.embedment" { expr = "2" }
trial "anchor.embedment" { expr = "2" }
remedy "deeper" {
  title = "Deeper"
  way   = "another"
  facts = ["anchor.embedment"]
}
summary { description = "{anchor.embedment}" }
