# What `suggest` supposes, and says that it supposes, where a strength needs a fact that the submittal lacks.

trial "anchor.steel" { expr = "anchor.diameter in ['#3', '#4', '#5', '#6', '#7', '#8', '#10'] ? 'A615 Grade 60' : 'A193 B7'" }
trial "concrete.moisture" { expr = "'dry'" }

# The safe side: a static tension is all sustained.
trial "loads.sustained_tension" { expr = "loads.type == 'static' ? loads.tension : 0" }
