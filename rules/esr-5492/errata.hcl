# The misprint that this report alone has.

erratum "table_1_heading" {
  section = "Table 1"
  when    = "size.diameter == '5/8'"
  problem = "The heading over the fourth size reads 7/8."
  reading = "It is taken as 5/8, as its drill bit and Table 3 show."
}
