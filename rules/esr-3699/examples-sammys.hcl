# The limits on the two SAMMYS anchors.

example "A vertical SAMMYS passes" {
  like = "An ordinary anchorage passes"
  given = {
    "anchor.product"               = "CCST 516"
    "anchor.diameter"              = "1/4"
    "anchor.embedment"             = 2.25
    "fixture.thickness"            = 0
    "use.orientation"              = "overhead"
    "documents.insert_verified"    = true
    "documents.bending_considered" = true
  }
  expect = { verdict = "pass", horizontal_sammys_scope = "no" }
}

example "A horizontal SAMMYS passes" {
  like = "A vertical SAMMYS passes"
  given = {
    "anchor.product"   = "SW-CCST 516"
    "concrete.cracked" = false
    "use.orientation"  = "horizontal"
    "loads.tension"    = 0
    "loads.shear_x"    = 100
  }
  expect = { verdict = "pass", horizontal_sammys_scope = "yes" }
}

example "Loads on a vertical SAMMYS" {
  section = "2.0"
  like    = "A vertical SAMMYS passes"
  cases   = <<-EOT
    loads.type | loads.shear_x | sammys_loads | verdict
    wind       | 100           | pass         | pass
    seismic    | 0             | pass         | pass
    seismic    | 1             | fail         | fail
  EOT
}

example "Loads on a horizontal SAMMYS" {
  section = "2.0"
  like    = "A horizontal SAMMYS passes"
  cases   = <<-EOT
    loads.type | loads.tension | sammys_loads
    wind       | 0             | pass
    static     | 1             | fail
    seismic    | 0             | fail
  EOT
}

example "Concrete for a SAMMYS" {
  section = "2.0"
  like    = "A horizontal SAMMYS passes"
  cases   = <<-EOT
    anchor.product | concrete.type    | concrete.cracked | sammys_concrete | sammys_lightweight
    CCST 516       | sand-lightweight | yes              | pass            | no
    CCST 516       | all-lightweight  | yes              | fail            | yes
    SW-CCST 516    | sand-lightweight | no               | pass            | no
    SW-CCST 516    | normal           | yes              | fail            | no
  EOT
}

example "A SAMMYS takes no baseplate" {
  section = "5.10"
  like    = "A vertical SAMMYS passes"
  cases   = <<-EOT
    fixture.thickness | fixture.grout_pad | sammys_baseplate
    0                 | no                | pass
    1/16              | no                | fail
    0                 | yes               | fail
    -                 | no                | incomplete
  EOT
}

example "The rod and its bending" {
  like  = "A vertical SAMMYS passes"
  cases = <<-EOT
    loads.shear_x | documents.insert_verified | documents.bending_considered | insert | sammys_bending
    100           | yes                       | yes                          | pass   | pass
    100           | no                        | no                           | fail   | fail
    0             | yes                       | no                           | pass   | not_applicable
  EOT
}

example "Orientation of a SAMMYS" {
  section = "Figure 4"
  like    = "A horizontal SAMMYS passes"
  cases   = <<-EOT
    anchor.product | use.orientation | sammys_orientation
    CCST 516       | down            | pass
    CCST 516       | horizontal      | fail
    SW-CCST 516    | horizontal      | pass
    SW-CCST 516    | overhead        | fail
  EOT
}

example "Length and bit of a SAMMYS" {
  like  = "A vertical SAMMYS passes"
  cases = <<-EOT
    anchor.length | anchor.drill_bit | sammys_length | drill_bit | deeper_than_tabulated | verdict
    2-1/2         | Tapcon+          | pass          | pass      | no                    | pass
    3             | ANSI             | fail          | fail      | yes                   | fail
  EOT
}

example "A group of SAMMYS is not asked for its thread length" {
  like   = "A vertical SAMMYS passes"
  given  = { "layout.columns" = 2, "layout.spacing_x" = 3 }
  expect = { thread_length = "pass" }
}

# Steel: 0.65 × 1,822 and 0.60 × 905. Pullout: 0.65 × 857 × √(4000/2500).
# Breakout with h_ef 1.45: 0.65 × 17 × √4000 × 1.45^1.5. Pryout: the same with 0.70.
example "Strengths of a SAMMYS" {
  like  = "A vertical SAMMYS passes"
  given = { "loads.shear_x" = -100 }
  cases = <<-EOT
    tension_steel.capacity | shear_steel.capacity | tension_pullout.capacity | tension_breakout.capacity | shear_pryout.capacity
    1,184                  | 543                  | 705                      | 1,220                     | 1,314
  EOT
}

example "A SAMMYS goes no deeper than its one length" {
  section = "3.2"
  like    = "A vertical SAMMYS passes"
  cases   = <<-EOT
    anchor.embedment | sammys_length
    2-1/2            | pass
    2-9/16           | fail
  EOT
}

example "Sheet steel typed in millimetres is a baseplate" {
  section = "5.10"
  like    = "A vertical SAMMYS passes"
  given   = { "fixture.thickness" = "0.45 mm" }
  expect  = { sammys_baseplate = "fail" }
}

example "A product that the report lacks is not taken for a SAMMYS" {
  like   = "An ordinary anchorage passes"
  given  = { "anchor.product" = "Tapcon" }
  expect = { size = "fail", insert = "not_applicable", sammys_baseplate = "not_applicable" }
}

# Tables 1 and 3 mark these "not applicable". The area is that of the 1/4 in. screw under the cap.
example "A SAMMYS has no torque, clearance hole or seismic shear strength" {
  like = "A vertical SAMMYS passes"
  expect = {
    "size.d_h"         = "none"
    "size.T_inst"      = "none"
    "size.T_impact"    = "none"
    "in_shear.V_sa_eq" = "none"
    A_se               = "0.0470"
  }
}
