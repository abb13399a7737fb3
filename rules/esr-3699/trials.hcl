# What `suggest` supposes, and says that it supposes, where a strength needs a fact that the submittal lacks.

trial "anchor.drill_bit" { expr = "'Tapcon+'" }
