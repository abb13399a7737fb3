# Where each provision stands in each edition. Rules cite them as "aci.<clause>".

standard "aci" {
  rows = <<-EOT
    clause                 | ACI 318-19 | ACI 318-14 | ACI 318-11 | ACI 318-08 | ACI 318-05
    resetting              | 17.1.3     | -          | -          | -          | -
    analysis               | 17.2.1     | 17.2.1     | D.3.1      | D.3.1      | D.3.1
    lightweight            | 17.2.4     | 17.2.6     | D.3.6      | D.3.4      | D.3.4
    fc_limit               | 17.3.1     | 17.2.7     | D.3.7      | D.3.5      | D.3.5
    design_strength        | 17.5.1.2   | 17.3.1     | D.4.1      | D.4.1      | D.4.1
    sustained              | 17.5.2.2   | 17.3.1.2   | D.4.1.2    | -          | -
    phi                    | 17.5.3     | 17.3.3     | D.4.3      | D.4.4      | D.4.4
    phi_appendix_c         | -          | -          | D.4.4      | D.4.5      | D.4.5
    steel_tension          | 17.6.1.2   | 17.4.1.2   | D.5.1.2    | D.5.1.2    | D.5.1.2
    breakout               | 17.6.2.1   | 17.4.2.1   | D.5.2.1    | D.5.2.1    | D.5.2.1
    breakout_narrow        | 17.6.2.1.2 | 17.4.2.3   | D.5.2.3    | D.5.2.3    | D.5.2.3
    breakout_basic         | 17.6.2.2   | 17.4.2.2   | D.5.2.2    | D.5.2.2    | D.5.2.2
    breakout_eccentricity  | 17.6.2.3   | 17.4.2.4   | D.5.2.4    | D.5.2.4    | D.5.2.4
    breakout_edge          | 17.6.2.4   | 17.4.2.5   | D.5.2.5    | D.5.2.5    | D.5.2.5
    breakout_cracking      | 17.6.2.5   | 17.4.2.6   | D.5.2.6    | D.5.2.6    | D.5.2.6
    breakout_splitting     | 17.6.2.6   | 17.4.2.7   | D.5.2.7    | D.5.2.7    | D.5.2.7
    pullout                | 17.6.3     | 17.4.3     | D.5.3      | D.5.3      | D.5.3
    bond                   | 17.6.5.1   | 17.4.5.1   | D.5.5.1    | -          | -
    bond_basic             | 17.6.5.2   | 17.4.5.2   | D.5.5.2    | -          | -
    bond_eccentricity      | 17.6.5.3   | 17.4.5.3   | D.5.5.3    | -          | -
    bond_edge              | 17.6.5.4   | 17.4.5.4   | D.5.5.4    | -          | -
    bond_splitting         | 17.6.5.5   | 17.4.5.5   | D.5.5.5    | -          | -
    steel_shear            | 17.7.1.2   | 17.5.1.2   | D.6.1.2    | D.6.1.2    | D.6.1.2
    grout_pad              | 17.7.1.2.1 | 17.5.1.3   | D.6.1.3    | D.6.1.3    | D.6.1.3
    shear_breakout         | 17.7.2.1   | 17.5.2.1   | D.6.2.1    | D.6.2.1    | D.6.2.1
    shear_narrow           | 17.7.2.1.2 | 17.5.2.4   | D.6.2.4    | D.6.2.4    | D.6.2.4
    shear_basic            | 17.7.2.2   | 17.5.2.2   | D.6.2.2    | D.6.2.2    | D.6.2.2
    shear_eccentricity     | 17.7.2.3   | 17.5.2.5   | D.6.2.5    | D.6.2.5    | D.6.2.5
    shear_edge             | 17.7.2.4   | 17.5.2.6   | D.6.2.6    | D.6.2.6    | D.6.2.6
    shear_cracking         | 17.7.2.5   | 17.5.2.7   | D.6.2.7    | D.6.2.7    | D.6.2.7
    shear_thickness        | 17.7.2.6   | 17.5.2.8   | D.6.2.8    | D.6.2.8    | -
    pryout                 | 17.7.3     | 17.5.3     | D.6.3      | D.6.3      | D.6.3
    interaction            | 17.8       | 17.6       | D.7        | D.7        | D.7
    min_spacing            | 17.9.2     | 17.7.1     | D.8.1      | D.8.1      | D.8.1
    min_edge_distance      | 17.9.2     | 17.7.3     | D.8.3      | D.8.3      | D.8.3
    min_thickness          | 17.9.4     | 17.7.5     | D.8.5      | D.8.5      | D.8.5
    critical_edge          | 17.9.5     | 17.7.6     | D.8.6      | D.8.6      | D.8.6
    seismic                | 17.10      | 17.2.3     | D.3.3      | D.3.3      | D.3.3
    seismic_tension_option | 17.10.5.3  | 17.2.3.4.3 | D.3.3.4.3  | D.3.3.4    | D.3.3.4
    seismic_reduction      | 17.10.5.4  | 17.2.3.4.4 | D.3.3.4.4  | D.3.3.3    | D.3.3.3
    seismic_shear_option   | 17.10.6.3  | 17.2.3.5.3 | D.3.3.5.3  | D.3.3.5    | D.3.3.5
    seismic_brittle        | -          | -          | -          | D.3.3.6    | D.3.3.5
  EOT
}
