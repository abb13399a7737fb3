// The checklist for one record: each item that is verified on site, with the facts that decide it.
import { productsOf, sizesOf } from "./catalog.js";
import { el, fill } from "./dom.js";
import { Field } from "./field.js";
import { Group } from "./group.js";
import { unresolvedList } from "./unresolved.js";
import { badge, capitalised, prose, sectionName } from "./words.js";

const heading = ["anchorage", "id", "date", "inspector", "closes"];

export const hasObservations = (record) => Object.entries(record.facts).some(([name, text]) => text && !heading.includes(name));

export class RecordForm {
  #fields = new Map();
  #items = new Map();
  #groups;

  // onChange is called when a text changes, and onReshape when the record is moved to another anchorage.
  constructor(container, catalog, work, { onChange, onReshape }) {
    const record = work.entries[work.selected];
    const earlier = work.entries.slice(0, work.selected).filter((other) => other.facts.anchorage === record.facts.anchorage);
    const lists = {
      anchorage: { choices: work.approved.entries.map((entry) => entry.facts.id ?? ""), onChange: () => onReshape("anchorage") },
      closes: { choices: earlier.map((other) => other.facts.id ?? "") },
      product: { hints: [] },
      diameter: { hints: [] },
      report: { hints: catalog.reports.map((report) => report.number) },
    };
    const typed = (field) => {
      delete record.headings[field.fact.name];
      onChange();
    };
    const facts = [
      { name: "anchorage", title: "Anchorage", question: "Which approved anchorage is this?" },
      { name: "id", title: "Record", question: "What is this record called?" },
      ...catalog.recordFacts,
    ];
    for (const fact of facts) this.#fields.set(fact.name, new Field(fact, { sheet: () => record.facts, onChange: typed, ...lists[fact.name] }));

    const always = heading.filter((name) => name !== "closes" || earlier.length > 0);
    this.loose = [...this.#fields.values()].filter((field) => !heading.includes(field.fact.name));
    this.#groups = [new Group("Record", heading.map((name) => this.#fields.get(name)), { always }), new Group("Other observations", this.loose)];
    this.description = el("p.assumed");
    this.checklist = el("section.group", { "aria-label": "Checklist", hidden: true }, el("header", null, el("h2", null, "Checklist")), this.description);
    fill(container, unresolvedList(record, onChange), this.#groups[0].element, this.checklist, this.#groups[1].element);
  }

  // lay sets the items out, from the anchorage's checklist and from what a blank record of it lacks.
  lay({ anchorage, blank, report }) {
    if (this.#items.size > 0) return;
    this.description.textContent = [anchorage.description, anchorage.inspection && `${capitalised(anchorage.inspection)} inspection`].filter(Boolean).join(". ");
    for (const finding of anchorage.findings.filter(({ status }) => status === "deferred")) {
      const mark = el("span");
      const element = el("div.item", null,
        el("h3", null, finding.title, el("span.cite", null, sectionName(finding.cites[0].section)), mark),
        el("p.required", null, prose(capitalised(finding.required))));
      this.#items.set(finding.id, { element, mark });
      this.checklist.append(element);
    }
    this.checklist.hidden = this.#items.size === 0;
    this.#gather(blank.findings);
    if (!report) return;
    this.#fields.get("product").offer(productsOf(report));
    this.#fields.get("diameter").offer(sizesOf(report));
  }

  update(fields, errors, findings = []) {
    this.#gather(findings);
    const needs = fields && new Map(fields.map((field) => [field.fact, field.need]));
    for (const group of this.#groups) group.update(needs, errors);
    for (const field of this.#fields.values()) {
      if (!field.element.parentElement.matches(".item")) continue;
      field.mark(needs ? needs.get(field.id) : field.need, errors);
      field.element.hidden = !field.need && !field.isInUse;
    }
    for (const [id, { element, mark }] of this.#items) {
      const status = findings.find((finding) => finding.id === id)?.status;
      fill(mark, status && badge(status));
      element.hidden = findings.length > 0 && (status ?? "not_applicable") === "not_applicable" && !element.querySelector(".field:not([hidden])");
    }
  }

  // gather moves each loose field under the item that needs it most nearly alone.
  #gather(findings) {
    const asking = findings.filter(({ id }) => this.#items.has(id)).sort((a, b) => a.missing.length - b.missing.length);
    for (const { id, missing } of asking) {
      for (const field of this.loose.filter(({ fact, control }) => missing.includes(fact.name) && control !== document.activeElement)) {
        this.loose.splice(this.loose.indexOf(field), 1);
        this.#items.get(id).element.append(field.element);
      }
    }
  }
}
