# What this report asks beyond the shared rules. A fact that no other report needs goes in a facts.hcl.

# A check is made at plan review. {…} prints a value in the reader's units.
check "exposure" {
  title     = "Exposure"
  require   = "use.exposure == 'dry interior'"
  declared  = true
  required  = "a dry, interior location"
  submitted = "{use.exposure}"
}

# An inspect block is deferred at plan review, and decided from the inspector's record.
inspect "site_torque" {
  title     = "Installation torque"
  require   = "record.torque <= size.T_inst"
  required  = "at most {size.T_inst}"
  submitted = "{record.torque}"
}
