# The supplements. A rule that only they name is checked only under their codes.

supplement "LABC" {
  title = "City of Los Angeles"
  codes = { "ACI 318-14" = ["2017 LABC", "2017 LARC"] }

  section "1.0" {
    title = "Codes covered"
    also  = ["code"]
  }

  section "2.0" {
    title       = "Conclusions"
    informative = "States compliance, subject to 3.0."
  }

  section "3.0" {
    title = "Conditions of use"
    rules = ["local_requirements", "connected_members"]
    also  = ["calculations"]
  }
}

supplement "FBC" {
  title = "Florida"
  codes = { "ACI 318-11" = ["2014 FBC", "2014 FRC"] }

  section "1.0" {
    title = "Codes covered"
    also  = ["code"]
  }

  section "2.0" {
    title = "Conditions of use and the hurricane zone"
    rules = ["local_requirements", "florida_combinations", "hurricane_zone", "florida_quality_audit"]
  }
}

notice "florida_quality_audit" {
  replaces = true
  when     = "project.code in ['2014 FBC', '2014 FRC']"
  message  = <<-EOT
    For a product under Florida Rule 9N-3 whose holder has no approval from the Florida Building Commission,
    the code official verifies that an approved entity audits the holder's quality assurance.
  EOT
}
