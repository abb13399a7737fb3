// The list of anchorages or records, each with how it stands.
import { byId, el, fill } from "./dom.js";
import { badge, ratioText } from "./words.js";

// answer is the latest preview. Without one, the entries are listed with no verdict.
export function showRoster({ entries, selected }, answer, noteOf, select) {
  fill(byId("overall"), answer && entries.length > 1 && badge(answer.verdict));
  fill(byId("roster"), entries.map((entry, index) => {
    const standing = answer?.overview[index];
    return el("li", null, el("button", { "data-key": `entry ${index}`, "aria-current": index === selected && "true", onclick: () => select(index) },
      el("strong", null, entry.facts.id || standing?.id || "No id"),
      standing && badge(standing.closed_by ? "closed" : standing.verdict),
      el("span.note", null, el("span", null, noteOf(entry)), standing?.verdict !== "incomplete" && standing?.governing && ratioText(standing.governing.ratio))));
  }));
}
