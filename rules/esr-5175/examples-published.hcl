# Every value of Tables 4 to 7. A load over its highest ratio is the governing strength.

example "Table 4 gives the allowable tensions" {
  section = "Table 4"
  like    = "An ordinary anchorage passes"
  given = {
    "concrete.thickness" = "3-1/2"
    "layout.edge_left"   = 3
    "layout.edge_bottom" = 3
    "loads.method"       = "asd"
    "loads.alpha"        = 1.40
  }

  cases = <<-EOT
    anchor.diameter | anchor.embedment | h_ef | loads.tension / tension_ratio
    3/16            | 2.00             | 1.45 | 666
    1/4             | 2.10             | 1.45 | 973
  EOT
}

example "Table 5, steps 1 to 4" {
  section = "Table 5"
  like    = "An ordinary anchorage passes"
  expect = {
    N_sa                                         = "2,913"
    "tension_steel.capacity"                     = "1,893"
    "breakout_group.N_b"                         = "2,095"
    "breakout_group.A_Nc / breakout_group.A_Nco" = 1.00
    "breakout_group.psi_ed_N"                    = 1.00
    "breakout_group.psi_cp_N"                    = 1.00
    "tension_breakout.capacity"                  = "1,362"
    N_p                                          = "2,153"
    "tension_pullout.capacity"                   = "1,399"
    "loads.tension / tension_ratio"              = "1,362"
  }
}

example "Table 5, steps 5 and 6" {
  section = "Table 5"
  like    = "An ordinary anchorage passes"
  given   = { "loads.method" = "asd", "loads.alpha" = 1.40 }
  expect  = { "loads.tension / tension_ratio" = 973 }
}

example "Table 6 gives the design strengths" {
  section = "Table 6"
  like    = "An ordinary anchorage passes"
  given   = { "layout.edge_left" = "none", "loads.shear_y" = 100 }

  cases = <<-EOT
    anchor.diameter | anchor.embedment | concrete.fc | loads.tension / tension_ratio | loads.shear_y / shear_ratio
    3/16            | 2.00             | 2,500       | 932                           | 506
    3/16            | 2.00             | 3,000       | 944                           | 506
    3/16            | 2.00             | 4,000       | 963                           | 506
    3/16            | 2.00             | 6,000       | 991                           | 506
    3/16            | 2.00             | 8,000       | 1,011                         | 506
    1/4             | 2.10             | 2,500       | 1,362                         | 992
    1/4             | 2.10             | 3,000       | 1,475                         | 992
    1/4             | 2.10             | 4,000       | 1,604                         | 992
    1/4             | 2.10             | 6,000       | 1,804                         | 992
    1/4             | 2.10             | 8,000       | 1,893                         | 992
  EOT
}

example "Table 7 gives the allowable loads" {
  section = "Table 7"
  like    = "Table 6 gives the design strengths"
  erratum = "table_7_misprint"
  given   = { "loads.method" = "asd", "loads.alpha" = 1.40 }

  cases = <<-EOT
    anchor.diameter | anchor.embedment | concrete.fc | loads.tension / tension_ratio | loads.shear_y / shear_ratio
    3/16            | 2.00             | 2,500       | 666                           | 362
    3/16            | 2.00             | 3,000       | 674                           | 362
    3/16            | 2.00             | 4,000       | 688                           | 362
    3/16            | 2.00             | 6,000       | 708                           | 362
    3/16            | 2.00             | 8,000       | 722                           | 362
    1/4             | 2.10             | 2,500       | 973                           | 708
    1/4             | 2.10             | 3,000       | 1,054                         | 708
    1/4             | 2.10             | 4,000       | 1,146                         | 708
    1/4             | 2.10             | 6,000       | 285 -> 1,289                  | 708
    1/4             | 2.10             | 8,000       | 1,352                         | 708
  EOT
}
