# What the audit of claimed strengths adds for adhesive anchors.

claim "tension_bond" {
  title      = "Claimed bond strength"
  claimed    = "loads.claimed_tension_bond"
  computed   = "tension_bond.ratio > 0 ? tension_bond.capacity : none"
  cites_like = ["tension_bond", "strengths"]
}

claim "tension_sustained" {
  title      = "Claimed sustained tension strength"
  claimed    = "loads.claimed_tension_sustained"
  computed   = "phi_N_sustained / alpha"
  cites_like = ["tension_sustained", "strengths"]
}

mistake "no lightweight factor" { given = { lambda_bond = "1" } }
mistake "no reduction factor φ" { given = { phi_bond = "1" } }
mistake "the edge factor ψ_ed left out" { given = { psi_ed_Na = "1" } }
mistake "the group effect left out" { given = { A_Na = "anchor_count(group) * A_Nao" } }
mistake "the group effect left out, and the edge factor too" { given = { A_Na = "anchor_count(group) * A_Nao", psi_ed_Na = "1" } }

notice "claim_not_audited" {
  when    = "stated(loads.claimed_tension_pullout)"
  message = "A pullout strength is claimed, but an adhesive anchor fails in bond instead, so it was not audited."
}
