# From Tables 1 and 3 of the report:
#   breakout  0.55 × 17 × √4000 × 2.30^1.5     = 2,063 lbf
#   pullout   0.55 × 2,790 × (4000 / 2500)^0.5 = 1,941 lbf (8.63 kN), and 900 / 1,941 = 0.46
project {
  name = "Depot"
  code = "2021 IBC"
  date = "2024-06-03"
  sdc  = "B"
}

anchorage "A-1" {
  report = "ESR-5492"
  anchor {
    product   = "BTS hex washer head"
    diameter  = "1/2"
    embedment = "3 in"
    coating   = "zinc plated"
  }
  concrete {
    fc = 4000
    type      = "normal"
    cracked   = true
    thickness = 7
  }
  layout {
    edge_left = 12
  }
  load "L1" {
    type    = "static"
    method  = "strength"
    tension = 900
  }
  use {
    exposure         = "dry interior"
    orientation      = "down"
    fatigue_or_shock = false
    fire_rated       = false
    structural       = true
  }
  documents {
    calculations        = true
    design_professional = true
    special_inspection  = "periodic"
  }
}
