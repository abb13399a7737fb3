# What the audit of claimed strengths adds for mechanical anchors.

claim "tension_pullout" {
  title      = "Claimed pullout strength"
  claimed    = "loads.claimed_tension_pullout"
  computed   = "tension_pullout.ratio > 0 ? tension_pullout.capacity : none"
  cites_like = ["tension_pullout", "strengths"]
}

mistake "h_nom used as h_ef" { given = { h_ef = "anchor.embedment" } }
mistake "no reduction factor φ" { given = { phi_p = "1" } }

notice "claim_not_audited" {
  when    = "stated(loads.claimed_tension_bond) || stated(loads.claimed_tension_sustained)"
  message = "A bond or sustained strength is claimed, but a mechanical anchor has neither, so it was not audited."
}
