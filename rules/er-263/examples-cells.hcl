# Every cell of the report's tables that a check uses. The figures come from a second reading of the report, made
# without sight of the files that hold the tables, and from a separate script of the formula above each example.
# Unless an example says otherwise, h_ef is 6 in, f'c is 4,000 psi and the member is 12 in thick.

# 0.75 N_sa and 0.65 α_V,seis V_sa. B8 up to 3/4 in is taken as Class 2, with φ 0.65 and 0.60.
example "Cells: steel in an earthquake" {
  section = "Table 3"
  like    = "An ordinary rod passes"
  given = {
    "project.sdc"          = "D"
    "loads.type"           = "seismic"
    "loads.seismic_option" = "overstrength"
    "loads.omega0"         = 2
  }
  cases = <<-EOT
    anchor.steel   | anchor.diameter | A_se   | tension_steel.capacity | shear_steel.capacity
    F1554 Grade 36 | 3/8             | 0.0780 | 3,394                  | 1,249
    F1554 Grade 36 | 1/2             | 0.1420 | 6,176                  | 2,729
    F1554 Grade 36 | 5/8             | 0.2260 | 9,832                  | 4,345
    F1554 Grade 36 | 3/4             | 0.3340 | 14,528                 | 6,423
    F1554 Grade 36 | 7/8             | 0.4620 | 20,096                 | 8,884
    F1554 Grade 36 | 1               | 0.6060 | 26,362                 | 11,652
    F1554 Grade 36 | 1-1/4           | 0.9690 | 42,150                 | 18,630
    A193 B7        | 3/8             | 0.0780 | 7,312                  | 2,693
    A193 B7        | 1/2             | 0.1420 | 13,312                 | 5,884
    A193 B7        | 5/8             | 0.2260 | 21,188                 | 9,365
    A193 B7        | 3/4             | 0.3340 | 31,312                 | 13,840
    A193 B7        | 7/8             | 0.4620 | 43,312                 | 19,144
    A193 B7        | 1               | 0.6060 | 56,812                 | 25,111
    A193 B7        | 1-1/4           | 0.9690 | 90,844                 | 40,153
    A193 B6        | 3/8             | 0.0780 | 6,435                  | 2,091
    A193 B6        | 1/2             | 0.1420 | 11,715                 | 4,568
    A193 B6        | 5/8             | 0.2260 | 18,645                 | 7,269
    A193 B6        | 3/4             | 0.3340 | 27,555                 | 10,744
    A193 B6        | 7/8             | 0.4620 | 38,115                 | 14,864
    A193 B6        | 1               | 0.6060 | 49,995                 | 19,500
    A193 B6        | 1-1/4           | 0.9690 | 79,942                 | 35,335
    A193 B8        | 3/8             | 0.0780 | 2,889                  | 1,001
    A193 B8        | 1/2             | 0.1420 | 5,262                  | 2,185
    A193 B8        | 5/8             | 0.2260 | 8,372                  | 3,478
    A193 B8        | 3/4             | 0.3340 | 12,376                 | 5,141
    A193 B8        | 7/8             | 0.4620 | 19,751                 | 7,702
    A193 B8        | 1               | 0.6060 | 25,905                 | 10,103
    A193 B8        | 1-1/4           | 0.9690 | 41,426                 | 18,310
    A193 B8M       | 3/8             | 0.0780 | 3,334                  | 1,085
    A193 B8M       | 1/2             | 0.1420 | 6,071                  | 2,367
    A193 B8M       | 5/8             | 0.2260 | 9,660                  | 3,768
    A193 B8M       | 3/4             | 0.3340 | 14,280                 | 5,570
    A193 B8M       | 7/8             | 0.4620 | 19,751                 | 7,702
    A193 B8M       | 1               | 0.6060 | 25,905                 | 10,103
    A193 B8M       | 1-1/4           | 0.9690 | 41,426                 | 18,310
    A615 Grade 60  | #3              | 0.1100 | 7,425                  | 1,802
    A615 Grade 60  | #4              | 0.2000 | 13,500                 | 3,931
    A615 Grade 60  | #5              | 0.3100 | 20,925                 | 6,093
    A615 Grade 60  | #6              | 0.4400 | 29,700                 | 12,355
    A615 Grade 60  | #7              | 0.6000 | 40,500                 | 16,848
    A615 Grade 60  | #8              | 0.7900 | 53,325                 | 22,183
    A615 Grade 60  | #10             | 1.2700 | 85,500                 | 35,662
    A706 Grade 60  | #3              | 0.1100 | 6,600                  | 1,602
    A706 Grade 60  | #4              | 0.2000 | 12,000                 | 3,494
    A706 Grade 60  | #5              | 0.3100 | 18,600                 | 5,416
    A706 Grade 60  | #6              | 0.4400 | 26,400                 | 10,982
    A706 Grade 60  | #7              | 0.6000 | 36,000                 | 14,976
    A706 Grade 60  | #8              | 0.7900 | 47,400                 | 19,718
    A706 Grade 60  | #10             | 1.2700 | 76,200                 | 31,699
  EOT
}

# With N_b = 17 √4000 h_ef^1.5 and N_ba = τ_k,cr π d_a h_ef, in a dry hole under periodic inspection:
# 0.75 × 0.65 N_b; 0.75 φ α_N,seis N_ba; 0.55 φ N_ba; 0.70 × 2 min(N_b, α_N,seis N_ba).
example "Cells: cracked concrete in an earthquake" {
  section = "Table 6"
  like    = "An ordinary rod passes"
  given = {
    "project.sdc"          = "D"
    "loads.type"           = "seismic"
    "loads.seismic_option" = "overstrength"
    "loads.omega0"         = 2
  }
  cases = <<-EOT
    anchor.steel  | anchor.diameter | tension_breakout.capacity | tension_bond.capacity | tension_sustained.capacity | shear_pryout.capacity
    A193 B7       | 3/8             | 7,703                     | 3,164                 | 2,320                      | 10,737
    A193 B7       | 1/2             | 7,703                     | 3,420                 | 2,951                      | 11,608
    A193 B7       | 5/8             | 7,703                     | 4,048                 | 3,492                      | 13,739
    A193 B7       | 3/4             | 7,703                     | 4,709                 | 4,063                      | 15,982
    A193 B7       | 7/8             | 7,703                     | 3,271                 | 4,066                      | 11,103
    A193 B7       | 1               | 7,703                     | 4,326                 | 3,732                      | 17,945
    A193 B7       | 1-1/4           | 7,703                     | 4,175                 | 4,082                      | 17,318
    A615 Grade 60 | #3              | 7,703                     | 991                   | 727                        | 3,365
    A615 Grade 60 | #4              | 7,703                     | 2,545                 | 2,195                      | 8,636
    A615 Grade 60 | #5              | 7,703                     | 3,222                 | 2,780                      | 10,935
    A615 Grade 60 | #6              | 7,703                     | 3,916                 | 3,378                      | 13,290
    A615 Grade 60 | #7              | 7,703                     | 3,191                 | 3,966                      | 10,831
    A615 Grade 60 | #8              | 7,703                     | 4,299                 | 3,709                      | 17,833
    A615 Grade 60 | #10             | 7,703                     | 4,891                 | 4,782                      | 20,287
  EOT
}

# c_ac = h_ef (min(τ_k,uncr, 24 √(4000 h_ef)/(π d_a))/1160)^0.4 × (3.1 - 0.7 × 12/h_ef). With r = 1.5 h_ef for breakout
# and 10 d_a √(τ_k,uncr/1100) for bond, each is multiplied by (3 + r)/2r × (0.7 + 0.9/r) × min(1, r/c_ac).
# Shear breakout is 0.70 × 1.4 × min(7 (min(h_ef, 8 d_a)/d_a)^0.2 √d_a, 9) √4000 × 3^1.5.
example "Cells: uncracked concrete 3 in from an edge" {
  section = "Table 5"
  like    = "An ordinary rod passes"
  given   = { "concrete.cracked" = false, "layout.edge_left" = 3, "documents.special_inspection" = "continuous" }
  cases   = <<-EOT
    anchor.steel  | anchor.diameter | c_ac  | tension_breakout.capacity | tension_bond.capacity | shear_breakout.capacity | shear_pryout.capacity
    A193 B7       | 3/8             | 10.97 | 6,347                     | 1,919                 | 2,093                   | 4,134
    A193 B7       | 1/2             | 11.57 | 6,015                     | 3,223                 | 2,416                   | 6,942
    A193 B7       | 5/8             | 11.93 | 5,836                     | 4,850                 | 2,701                   | 10,446
    A193 B7       | 3/4             | 11.54 | 6,033                     | 7,010                 | 2,899                   | 12,995
    A193 B7       | 7/8             | 10.85 | 6,417                     | 9,324                 | 2,899                   | 13,822
    A193 B7       | 1               | 10.28 | 6,769                     | 8,257                 | 2,899                   | 14,580
    A193 B7       | 1-1/4           | 9.40  | 7,401                     | 7,616                 | 2,899                   | 15,941
    A615 Grade 60 | #3              | 9.65  | 7,212                     | 1,507                 | 2,093                   | 3,245
    A615 Grade 60 | #4              | 9.57  | 7,270                     | 2,182                 | 2,416                   | 4,700
    A615 Grade 60 | #5              | 9.50  | 7,330                     | 2,960                 | 2,701                   | 6,376
    A615 Grade 60 | #6              | 9.44  | 7,376                     | 3,849                 | 2,899                   | 8,290
    A615 Grade 60 | #7              | 9.36  | 7,438                     | 4,811                 | 2,899                   | 10,362
    A615 Grade 60 | #8              | 9.28  | 7,503                     | 4,949                 | 2,899                   | 12,599
    A615 Grade 60 | #10             | 9.11  | 7,638                     | 5,618                 | 2,899                   | 14,299
  EOT
}

# 0.45 K_sat τ_k,cr π d_a h_ef.
example "Cells: saturated holes" {
  section = "Table 6"
  like    = "An ordinary rod passes"
  given   = { "concrete.moisture" = "saturated" }
  cases   = <<-EOT
    anchor.steel  | anchor.diameter | documents.special_inspection | tension_bond.capacity
    A193 B7       | 3/8             | continuous                   | 1,864
    A193 B7       | 3/8             | periodic                     | 1,588
    A193 B7       | 1/2             | continuous                   | 2,370
    A193 B7       | 1/2             | periodic                     | 2,019
    A193 B7       | 5/8             | continuous                   | 4,000
    A193 B7       | 5/8             | periodic                     | 3,377
    A193 B7       | 3/4             | continuous                   | 4,654
    A193 B7       | 3/4             | periodic                     | 3,928
    A193 B7       | 7/8             | continuous                   | 4,658
    A193 B7       | 7/8             | periodic                     | 3,932
    A193 B7       | 1               | continuous                   | 6,514
    A193 B7       | 1               | periodic                     | 5,497
    A193 B7       | 1-1/4           | continuous                   | 7,125
    A193 B7       | 1-1/4           | periodic                     | 6,012
    A615 Grade 60 | #3              | continuous                   | 584
    A615 Grade 60 | #3              | periodic                     | 497
    A615 Grade 60 | #4              | continuous                   | 1,763
    A615 Grade 60 | #4              | periodic                     | 1,502
    A615 Grade 60 | #5              | continuous                   | 3,184
    A615 Grade 60 | #5              | periodic                     | 2,688
    A615 Grade 60 | #6              | continuous                   | 3,870
    A615 Grade 60 | #6              | periodic                     | 3,267
    A615 Grade 60 | #7              | continuous                   | 4,543
    A615 Grade 60 | #7              | periodic                     | 3,835
    A615 Grade 60 | #8              | continuous                   | 6,474
    A615 Grade 60 | #8              | periodic                     | 5,462
    A615 Grade 60 | #10             | continuous                   | 8,347
    A615 Grade 60 | #10             | periodic                     | 7,042
  EOT
}

# φ K_sat τ_k,cr π d_a h_ef, with φ 0.75, 0.65 or 0.55 for category 1, 2 or 3.
example "Cells: anchor category, under Appendix C" {
  section = "4.1.1"
  like    = "An ordinary rod passes"
  given   = { "project.code" = "2012 IBC", "loads.combinations" = "Appendix C" }
  cases   = <<-EOT
    anchor.steel  | anchor.diameter | concrete.moisture | documents.special_inspection | tension_bond.capacity
    A193 B7       | 3/8             | dry               | continuous                   | 5,752
    A193 B7       | 3/8             | dry               | periodic                     | 4,985
    A193 B7       | 3/8             | saturated         | continuous                   | 2,278
    A193 B7       | 1/2             | dry               | continuous                   | 7,316
    A193 B7       | 1/2             | dry               | periodic                     | 6,341
    A193 B7       | 1/2             | saturated         | continuous                   | 2,897
    A193 B7       | 5/8             | dry               | continuous                   | 8,659
    A193 B7       | 5/8             | dry               | periodic                     | 7,504
    A193 B7       | 5/8             | saturated         | continuous                   | 4,889
    A193 B7       | 3/4             | dry               | continuous                   | 10,073
    A193 B7       | 3/4             | dry               | periodic                     | 8,730
    A193 B7       | 3/4             | saturated         | continuous                   | 5,688
    A193 B7       | 7/8             | dry               | continuous                   | 10,082
    A193 B7       | 7/8             | dry               | periodic                     | 8,737
    A193 B7       | 7/8             | saturated         | continuous                   | 5,693
    A193 B7       | 1               | dry               | continuous                   | 9,802
    A193 B7       | 1               | dry               | periodic                     | 8,294
    A193 B7       | 1               | saturated         | continuous                   | 7,962
    A193 B7       | 1-1/4           | dry               | continuous                   | 10,721
    A193 B7       | 1-1/4           | dry               | periodic                     | 9,071
    A193 B7       | 1-1/4           | saturated         | continuous                   | 8,708
    A615 Grade 60 | #3              | dry               | continuous                   | 1,802
    A615 Grade 60 | #3              | dry               | periodic                     | 1,562
    A615 Grade 60 | #3              | saturated         | continuous                   | 714
    A615 Grade 60 | #4              | dry               | continuous                   | 5,443
    A615 Grade 60 | #4              | dry               | periodic                     | 4,717
    A615 Grade 60 | #4              | saturated         | continuous                   | 2,155
    A615 Grade 60 | #5              | dry               | continuous                   | 6,892
    A615 Grade 60 | #5              | dry               | periodic                     | 5,973
    A615 Grade 60 | #5              | saturated         | continuous                   | 3,892
    A615 Grade 60 | #6              | dry               | continuous                   | 8,376
    A615 Grade 60 | #6              | dry               | periodic                     | 7,259
    A615 Grade 60 | #6              | saturated         | continuous                   | 4,730
    A615 Grade 60 | #7              | dry               | continuous                   | 9,834
    A615 Grade 60 | #7              | dry               | periodic                     | 8,523
    A615 Grade 60 | #7              | saturated         | continuous                   | 5,553
    A615 Grade 60 | #8              | dry               | continuous                   | 9,741
    A615 Grade 60 | #8              | dry               | periodic                     | 8,242
    A615 Grade 60 | #8              | saturated         | continuous                   | 7,912
    A615 Grade 60 | #10             | dry               | continuous                   | 12,559
    A615 Grade 60 | #10             | dry               | periodic                     | 10,626
    A615 Grade 60 | #10             | saturated         | continuous                   | 10,201
  EOT
}

# h_min is h_ef + 1-1/4 for the first two sizes, and h_ef + two bit diameters for the rest.
example "Cells: limits in uncracked concrete" {
  section = "Table 1"
  like    = "An ordinary rod passes"
  given   = { "concrete.cracked" = false }
  cases   = <<-EOT
    anchor.steel  | anchor.diameter | least_embedment | size.h_ef_max | h_min | c_min | s_min | bit_size
    A193 B7       | 3/8             | 2-3/8           | 7-1/2         | 7-1/4 | 1-3/4 | 3     | 7/16
    A193 B7       | 1/2             | 2-3/4           | 10            | 7-1/4 | 1-3/4 | 3     | 9/16
    A193 B7       | 5/8             | 3-1/8           | 12-1/2        | 7-3/8 | 1-3/4 | 3     | 11/16
    A193 B7       | 3/4             | 3-1/2           | 15            | 7-5/8 | 1-3/4 | 3     | 13/16
    A193 B7       | 7/8             | 3-3/4           | 17-1/2        | 8     | 1-3/4 | 3     | 1
    A193 B7       | 1               | 4               | 20            | 8-1/4 | 1-3/4 | 3     | 1-1/8
    A193 B7       | 1-1/4           | 5               | 25            | 8-3/4 | 2-3/4 | 6     | 1-3/8
    A615 Grade 60 | #3              | 2-3/8           | 7-1/2         | 7-1/4 | 1-3/4 | 3     | 1/2
    A615 Grade 60 | #4              | 2-3/4           | 10            | 7-1/4 | 1-3/4 | 3     | 5/8
    A615 Grade 60 | #5              | 3-1/8           | 12-1/2        | 7-1/2 | 1-3/4 | 3     | 3/4
    A615 Grade 60 | #6              | 3-1/2           | 15            | 7-3/4 | 1-3/4 | 3     | 7/8
    A615 Grade 60 | #7              | 3-3/4           | 17-1/2        | 8     | 1-3/4 | 3     | 1
    A615 Grade 60 | #8              | 4               | 20            | 8-1/4 | 1-3/4 | 3     | 1-1/8
    A615 Grade 60 | #10             | 5               | 25            | 8-3/4 | 2-3/4 | 6     | 1-3/8
  EOT
}

example "Cells: cracked embedment, brush and hollow bit" {
  section = "Table 8"
  like    = "A rod installed as designed"
  given   = { "record.vacuum_system" = true }
  cases   = <<-EOT
    anchor.steel  | anchor.diameter | least_embedment | record.drill | site_drill | equipment.brush
    A193 B7       | 3/8             | 3               | hollow bit   | fail       | ETB6
    A193 B7       | 1/2             | 3               | hollow bit   | fail       | ETB6
    A193 B7       | 5/8             | 3-1/8           | hollow bit   | pass       | ETB6
    A193 B7       | 3/4             | 3-1/2           | hollow bit   | pass       | ETB8
    A193 B7       | 7/8             | 3-3/4           | hollow bit   | pass       | ETB10
    A193 B7       | 1               | 4               | hollow bit   | pass       | ETB10
    A193 B7       | 1-1/4           | 5               | hollow bit   | pass       | ETB12
    A615 Grade 60 | #3              | 3               | hollow bit   | fail       | ETB6
    A615 Grade 60 | #4              | 3               | hollow bit   | pass       | ETB6
    A615 Grade 60 | #5              | 3-1/8           | hollow bit   | pass       | ETB6
    A615 Grade 60 | #6              | 3-1/2           | hollow bit   | pass       | ETB8
    A615 Grade 60 | #7              | 3-3/4           | hollow bit   | pass       | ETB10
    A615 Grade 60 | #8              | 4               | hollow bit   | pass       | ETB10
    A615 Grade 60 | #10             | 5               | hollow bit   | pass       | ETB12
  EOT
}

example "Cells: tightening torque" {
  section = "Table 1"
  like    = "A rod installed as designed"
  cases   = <<-EOT
    anchor.diameter | record.torque | site_torque
    3/8             | 10            | pass
    3/8             | 10.1          | fail
    1/2             | 20            | pass
    1/2             | 20.1          | fail
    5/8             | 30            | pass
    5/8             | 30.1          | fail
    3/4             | 45            | pass
    3/4             | 45.1          | fail
    7/8             | 60            | pass
    7/8             | 60.1          | fail
    1               | 80            | pass
    1               | 80.1          | fail
    1-1/4           | 125           | pass
    1-1/4           | 125.1         | fail
  EOT
}

# Between two rows the colder one gives the cure time, which a saturated hole doubles.
example "Cells: gel and cure times" {
  section = "Table C"
  like    = "A rod installed as designed"
  cases   = <<-EOT
    record.concrete_temperature | record.moisture | curing.gel | cure_time
    14                          | dry             | 30         | 1440
    31.9                        | saturated       | -          | 2880
    32                          | dry             | 15         | 480
    49.9                        | saturated       | -          | 960
    50                          | dry             | 7          | 180
    67.9                        | saturated       | -          | 360
    68                          | dry             | 4          | 60
    84.9                        | saturated       | -          | 120
    85                          | dry             | 1-1/2      | 30
    99.9                        | saturated       | -          | 60
    100                         | dry             | 1          | 20
  EOT
}

# The lesser of 0.67 τ_k,uncr π d_a h_ef and 0.80 A_se f_ya. The report gives no f_ya; the ASTM least values are
# 36 ksi (Grade 36), 105 (B7), 85 (B6), 30 (B8 and B8M of Class 1) and 60 (bars).
example "Cells: the proof load's cap at the deepest embedment" {
  section = "4.4.4"
  like    = "An ordinary rod passes"
  given   = { "concrete.thickness" = 30 }
  cases   = <<-EOT
    anchor.steel   | anchor.diameter | anchor.embedment | proof_load_cap
    F1554 Grade 36 | 3/8             | 7-1/2            | 2,246
    F1554 Grade 36 | 1/2             | 10               | 4,090
    F1554 Grade 36 | 5/8             | 12-1/2           | 6,509
    F1554 Grade 36 | 3/4             | 15               | 9,619
    F1554 Grade 36 | 7/8             | 17-1/2           | 13,306
    F1554 Grade 36 | 1               | 20               | 17,453
    F1554 Grade 36 | 1-1/4           | 25               | 27,907
    A193 B7        | 3/8             | 7-1/2            | 6,552
    A193 B7        | 1/2             | 10               | 11,928
    A193 B7        | 5/8             | 12-1/2           | 18,984
    A193 B7        | 3/4             | 15               | 28,056
    A193 B7        | 7/8             | 17-1/2           | 38,808
    A193 B7        | 1               | 20               | 50,904
    A193 B7        | 1-1/4           | 25               | 81,396
    A193 B6        | 3/8             | 7-1/2            | 5,304
    A193 B6        | 1/2             | 10               | 9,656
    A193 B6        | 5/8             | 12-1/2           | 15,368
    A193 B6        | 3/4             | 15               | 22,712
    A193 B6        | 7/8             | 17-1/2           | 31,416
    A193 B6        | 1               | 20               | 41,208
    A193 B6        | 1-1/4           | 25               | 65,892
    A193 B8        | 3/8             | 7-1/2            | 1,872
    A193 B8        | 1/2             | 10               | 3,408
    A193 B8        | 5/8             | 12-1/2           | 5,424
    A193 B8        | 3/4             | 15               | 8,016
    A193 B8        | 7/8             | 17-1/2           | 11,088
    A193 B8        | 1               | 20               | 14,544
    A193 B8        | 1-1/4           | 25               | 23,256
    A193 B8M       | 3/8             | 7-1/2            | 1,872
    A193 B8M       | 1/2             | 10               | 3,408
    A193 B8M       | 5/8             | 12-1/2           | 5,424
    A193 B8M       | 3/4             | 15               | 8,016
    A193 B8M       | 7/8             | 17-1/2           | 11,088
    A193 B8M       | 1               | 20               | 14,544
    A193 B8M       | 1-1/4           | 25               | 23,256
    A615 Grade 60  | #3              | 7-1/2            | 5,280
    A615 Grade 60  | #4              | 10               | 9,600
    A615 Grade 60  | #5              | 12-1/2           | 14,880
    A615 Grade 60  | #6              | 15               | 21,120
    A615 Grade 60  | #7              | 17-1/2           | 28,800
    A615 Grade 60  | #8              | 20               | 37,920
    A615 Grade 60  | #10             | 25               | 57,555
    A706 Grade 60  | #3              | 7-1/2            | 5,280
    A706 Grade 60  | #4              | 10               | 9,600
    A706 Grade 60  | #5              | 12-1/2           | 14,880
    A706 Grade 60  | #6              | 15               | 21,120
    A706 Grade 60  | #7              | 17-1/2           | 28,800
    A706 Grade 60  | #8              | 20               | 37,920
    A706 Grade 60  | #10             | 25               | 57,555
  EOT
}

# Breakout keeps the φ of category 1, 0.75 × 17 √4000 h_ef^1.5, where bond is in category 3.
example "Cells: category 3" {
  section = "4.1.1"
  like    = "An ordinary rod passes"
  given   = { "project.code" = "2012 IBC", "loads.combinations" = "Appendix C" }
  cases   = <<-EOT
    anchor.diameter | concrete.moisture | bond_category | tension_breakout.capacity
    1               | dry               | 3             | 11,851
    1-1/4           | dry               | 3             | 11,851
    5/8             | saturated         | 3             | 11,851
  EOT
}

example "Cells: a bar has no torque" {
  section = "Table 2"
  like    = "A rod installed as designed"
  given   = { "anchor.diameter" = "#5", "anchor.steel" = "A615 Grade 60" }
  expect  = { site_torque = "not_applicable" }
}
