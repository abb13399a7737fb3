# Conditions of use that are this report's own. Those of the SAMMYS and of steel deck have their own files.

supply {
  fc_min = "in_deck ? 3000 : 2500"
  fc_max = "8500"
}

value "either_bit_serves" { expr = "size.bit_type == 'either'" }

check "drill_bit" {
  title     = "Kind of drill bit"
  when      = "!either_bit_serves"
  otherwise = "This size may be drilled with an ANSI or a Tapcon+ bit."
  require   = "anchor.drill_bit == size.bit_type"
  declared  = true
  required  = "{size.bit_type == 'ANSI' ? 'an' : 'a'} {size.bit_type} bit"
  submitted = "{anchor.drill_bit}"
}

# Breakout areas are squares, so those of anchors on a diagonal overlap at more than 3 h_ef apart.
value "cones_overlap" { expr = "min(s_a_min, is_grid ? none : spacing_along_x(pattern, 3 * h_ef)) < 3 * h_ef" }

# Anchors act as a group where their breakout areas overlap, in tension or at an edge in shear.
value "acts_as_group" {
  expr = <<-EOT
    number_of_anchors > 1
    && (cones_overlap || any_load(shear_breakout.ratio > 0 && worst_row.worst_run.s_run > 0))
  EOT
}

value "least_thread" {
  title  = "Least thread length in a group"
  symbol = "l_thread,min"
  unit   = "in"
  expr   = "0.8 * screw_depth"
}

check "thread_length" {
  title     = "Thread length of anchors in a group"
  when      = "acts_as_group"
  otherwise = "Each anchor acts singly."
  require   = "anchor.thread_length >= least_thread"
  required  = "a thread of at least {least_thread}, which is 80% of the embedment, or anchors far enough apart to act singly"
  submitted = "a thread of {anchor.thread_length}, on anchors that act as a group"
}

check "hurricane_zone" {
  title        = "High-velocity hurricane zone"
  require      = "!project.hvhz"
  declared     = true
  beyond_scope = true
  required     = "a site outside the high-velocity hurricane zone"
  submitted    = "a site {project.hvhz ? 'inside' : 'outside'} it"
}

check "florida_combinations" {
  title     = "Florida's load combinations"
  require   = "!appendix_c"
  required  = "the combinations of the Florida code's Section 1605.2 or 1605.3"
  submitted = "{appendix_c ? 'those of Appendix C' : 'those of the code'}"
}
