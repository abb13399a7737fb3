# Strengths worked by hand, under each edition of the standard.

# Pullout 0.65 × 1,837 = 1,194.05. Breakout 0.65 × 17 × 50 × 1.78^1.5 = 1,312.1. Steel 0.65 × 12,250 = 7,962.5.
# Pryout 0.70 × 17 × 50 × 1.78^1.5 = 1,413.01. Steel in shear 0.60 × 3,621 = 2,172.6.
example "Each mode at its limit" {
  like  = "An ordinary anchorage passes"
  given = { "anchor.diameter" = "3/8", "anchor.embedment" = 2.5, "concrete.fc" = 2500, "layout.edge_left" = "none" }
  cases = <<-EOT
    loads.tension | loads.shear_x | tension_pullout | tension_breakout | tension_steel | shear_pryout | shear_steel
    1194          | 1413          | pass            | pass             | pass          | pass         | pass
    1195          | 1414          | fail            | pass             | pass          | fail         | pass
    1312          | 2172          | fail            | pass             | pass          | fail         | pass
    1313          | 2173          | fail            | fail             | pass          | fail         | fail
    7962          | 100           | fail            | fail             | pass          | pass         | pass
    7963          | 100           | fail            | fail             | fail          | pass         | pass
  EOT
}

# Tension breakout 0.65 × 17 × √4000 × 3.02^1.5 = 3,667.8, of which 2,200 is 0.5998.
# V_b = 7 × (3.02/0.5)^0.2 × √0.5 × √4000 × 6^1.5 = 6,592.5, and 0.70 × 144/162 × √(9/8) × V_b = 4,350.8, of which 2,611 is 0.6001.
example "Breakout in shear and interaction at their limits" {
  like  = "An ordinary anchorage passes"
  cases = <<-EOT
    loads.tension | loads.shear_x | shear_breakout | interaction
    0             | -4350         | pass           | not_applicable
    0             | -4351         | fail           | not_applicable
    2200          | -2611         | pass           | pass
    2200          | -2612         | pass           | fail
  EOT
}

# φ is 0.65 or 0.55, and 0.75 or 0.65 by Appendix C, on 857 for pullout and 17 × 50 × 1.45^1.5 = 1,484.1 for breakout.
example "The bit sets the category of the 1/4 in. anchor" {
  section = "Table 2"
  like    = "A 1/4 in. Tapcon+ passes"
  given   = { "concrete.fc" = 2500 }
  cases   = <<-EOT
    anchor.diameter | anchor.drill_bit | loads.combinations | tension_pullout.capacity | tension_breakout.capacity
    1/4             | Tapcon+          | code               | 557                      | 965
    1/4             | ANSI             | code               | 471                      | 816
    5/16            | ANSI             | code               | 471                      | 816
    1/4             | Tapcon+          | Appendix C         | 643                      | 1,113
    1/4             | ANSI             | Appendix C         | 557                      | 965
  EOT
}

# 0.65 × (4000/2500)^0.12 = 0.6877, on 1,837 or 1,677; in sand-lightweight concrete, times 0.8 × 0.85.
example "Pullout of the 3/8 in. anchor" {
  section = "4.1.4"
  like    = "An ordinary anchorage passes"
  given   = { "anchor.diameter" = "3/8", "anchor.embedment" = 2.5 }
  cases   = <<-EOT
    loads.type | concrete.cracked | concrete.type    | tension_pullout.capacity | seismic_pullout_exponent
    static     | yes              | normal           | 1,263                    | no
    static     | yes              | sand-lightweight | 859                      | no
    seismic    | yes              | normal           | 1,153                    | yes
    seismic    | no               | normal           | 1,153                    | yes
  EOT
}

# Unreduced: steel 0.65 × 23,125 = 15,031.3 and 0.60 × 9,300 = 5,580; breakout 3,667.8 and 4,350.8 as above, or
# 4,102.0 with no ψ_h,V under 318-05; pryout 0.70 × 2 × 17 × √4000 × 3.02^1.5 = 7,899.8. In category D, 0.75 applies to
# tension breakout under 318-11, every concrete mode under -08 and every mode under -05. Those two take 0.4 more unless the attachment yields.
example "Strengths under each edition" {
  section = "4.1.8.1"
  like    = "A seismic case in category D passes"
  cases   = <<-EOT
    project.code | project.sdc | loads.seismic_option | tension_steel.capacity | tension_breakout.capacity | shear_steel.capacity | shear_breakout.capacity | shear_pryout.capacity
    2012 IBC     | D           | overstrength         | 15,031                 | 2,751                     | 5,580                | 4,351                   | 7,900
    2009 IBC     | B           | -                    | 15,031                 | 3,668                     | 5,580                | 4,351                   | 7,900
    2009 IBC     | D           | attachment_yield     | 15,031                 | 2,751                     | 5,580                | 3,263                   | 5,925
    2009 IBC     | D           | overstrength         | 6,013                  | 1,100                     | 2,232                | 1,305                   | 2,370
    2006 IBC     | B           | -                    | 15,031                 | 3,668                     | 5,580                | 4,102                   | 7,900
    2006 IBC     | D           | attachment_yield     | 11,273                 | 2,751                     | 4,185                | 3,076                   | 5,925
    2006 IBC     | D           | attachment_strength  | 4,509                  | 1,100                     | 1,674                | 1,231                   | 2,370
  EOT
}

example "Only the newer editions excuse a small earthquake share" {
  section = "4.1.8.1"
  like    = "A seismic case in category D passes"
  given   = { "loads.seismic_share_tension" = 0.2 }
  cases   = <<-EOT
    project.code | tension_breakout.capacity
    2012 IBC     | 3,668
    2009 IBC     | 1,100
    2006 IBC     | 1,100
  EOT
}

example "Seismic options under the older editions" {
  section = "4.1.8.1"
  like    = "A seismic case in category D passes"
  given   = { "loads.omega0" = null }
  cases   = <<-EOT
    project.code | loads.seismic_option | seismic_ductility | seismic_tension_option | brittle_strength_cut | verdict
    2009 IBC     | attachment_yield     | pass              | not_applicable         | no                   | pass
    2009 IBC     | overstrength         | pass              | not_applicable         | yes                  | pass
    2006 IBC     | ductile_steel        | fail              | not_applicable         | yes                  | fail
    2006 IBC     | -                    | incomplete        | not_applicable         | no                   | incomplete
    2012 IBC     | attachment_yield     | not_applicable    | pass                   | no                   | pass
  EOT
}

example "Errata are raised only where they bear" {
  like  = "An ordinary anchorage passes"
  cases = <<-EOT
    anchor.diameter | concrete.cracked | loads.shear_x | table_4_effectiveness | figure_5_steel_factor | table_3_shifted | figure_6_missing
    1/2             | no               | 0             | yes                   | yes                   | no              | no
    3/8             | no               | 0             | yes                   | no                    | no              | no
    1/4             | no               | 100           | no                    | no                    | yes             | no
    1/2             | yes              | 0             | no                    | no                    | no              | no
  EOT
}
