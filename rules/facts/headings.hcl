# Column headings for what identifies an anchorage or a record. No rule reads these.

fact "heading.id" {
  kind = "text"
  also = ["mark", "anchor mark", "anchorage mark", "anchorage id", "anchor id", "tag", "anchorage"]
}

fact "heading.report" {
  kind = "report"
  also = [
    "report no", "report number", "report #", "evaluation report", "eval report", "code report",
    "ESR", "ESR no", "ESR number", "ESR #", "ESR/ER", "ICC ESR", "ICC report", "ICC-ES report", "ICC-ES ESR",
  ]
}

# In a log, the headings of heading.id name the anchorage, and these the record.
fact "heading.record" {
  kind = "text"
  also = ["record", "record id", "record no", "record #", "installation", "installation id", "entry", "no", "#"]
}
