# What the inspector identifies under any report.

inspect "site_label" {
  title     = "Report number on the label"
  require   = "record.report == report.number && given(record.date) && given(record.inspector)"
  required  = "packaging labelled {report.number}, in a dated record that names the inspector"
  submitted = "{record.report}"
}

inspect "site_product" {
  title     = "Product installed"
  require   = "record.product == anchor.product"
  required  = "{anchor.product}, as approved"
  submitted = "{record.product}{record.product == anchor.product ? '' : ', which is not approved'}"
}

inspect "site_diameter" {
  title     = "Size installed"
  require   = "record.diameter == anchor.diameter"
  required  = "size {anchor.diameter}, as approved"
  submitted = "{record.diameter}{record.diameter == anchor.diameter ? '' : ', which is not approved'}"
}
