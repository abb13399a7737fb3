# Loads that are possible but are more often a slip. They leave the verdict alone.

notice "empty_load_case" {
  when    = "!has_tension && !has_shear"
  message = "A load case has no load in it, so nothing was checked for it."
}

notice "small_load" {
  when    = <<-EOT
    (has_tension || has_shear) && max(loads.tension, loads.shear, abs(loads.shear_x), abs(loads.shear_y)) < 50
    && max(abs(loads.moment_x), abs(loads.moment_y), abs(loads.torsion)) < 200
  EOT
  message = "Every force in a load case is under {50 as lbf}. A bare number is read as pounds; if kips or kN were meant, write the unit."
}

notice "no_seismic_case" {
  see     = ["aci.seismic"]
  when    = "project.sdc in ['C', 'D', 'E', 'F'] && !any_load(is_seismic)"
  message = "The project is in seismic design category {project.sdc}, but no load case is marked seismic. One that includes earthquake forces must be, since lower strengths apply."
}

notice "seismic_facts_unused" {
  see     = ["aci.seismic"]
  when    = "!is_seismic && (stated(loads.seismic_option) || stated(loads.omega0))"
  message = "A {loads.type} load case states a seismic option or overstrength factor. If it includes earthquake forces, mark it seismic."
}

notice "alpha_unused" {
  when    = "stated(loads.alpha) && loads.method == 'strength'"
  message = "A load case states α but is marked as strength design, so its loads are taken as already factored. If they are service loads, mark it ASD."
}
