# Conditions of use that are this report's own.

check "uncracked_concrete" {
  title     = "Uncracked concrete only"
  require   = "!concrete.cracked"
  declared  = true
  required  = "concrete that has not cracked and is not expected to"
  submitted = "{concrete.cracked ? 'cracked concrete, in which none of the strengths shown holds' : 'uncracked concrete'}"
}

check "seismic_category" {
  title     = "Seismic design category"
  when      = "is_seismic"
  otherwise = "No load case is seismic."
  require   = "project.sdc in ['A', 'B']"
  required  = "earthquake loads only in categories A and B"
  submitted = "a seismic load case in category {project.sdc}"
}

# Note 3 of Table 1, on a thin fixture under the shortest screw, is the check of length against embedment.
check "minimum_length" {
  title     = "Minimum anchor length"
  when      = "anchor.length != none"
  otherwise = "No length is stated; the inspector verifies it."
  require   = "anchor.length >= size.l_anch"
  required  = "an overall length of at least {size.l_anch}"
  submitted = "{anchor.length}"
}

notice "other_coating" {
  section = "3.1"
  when    = "stated(anchor.coating) && anchor.coating != 'epoxy'"
  message = "The coating is given as {anchor.coating}, but the report describes these screws only with an epoxy coating. Confirm the product."
}
