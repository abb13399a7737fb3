// The form for one anchorage, made from the facts that the rule files declare.
import { embedmentsOf, productsOf, sizesOf } from "./catalog.js";
import { el, fill } from "./dom.js";
import { sheetFor } from "./entry.js";
import { Field, fieldId } from "./field.js";
import { Group } from "./group.js";
import { unresolvedList } from "./unresolved.js";
import { capitalised } from "./words.js";

// Objects that a report adds come after these.
const usualOrder = ["anchor", "project", "concrete", "deck", "layout", "fixture", "loads", "use", "documents"];
const always = ["id", "report", "anchor.product", "anchor.diameter", "project.name", "layout.columns", "layout.rows", "loads.name"];
const identity = [
  { name: "id", title: "Mark", question: "What do the drawings call this anchorage?" },
  { name: "report", title: "Evaluation report", question: "Which report does the submittal name?" },
];

const objectOf = (fact) => fact.name.split(".")[0];

export class AnchorageForm {
  #groups = [];
  #fields = new Map();

  // onChange is called when a text changes, and onReshape when load cases come or go.
  constructor(container, catalog, job, { onChange, onReshape }) {
    Object.assign(this, { catalog, job, entry: job.entries[job.selected], onChange, onReshape });
    const objects = new Set([...usualOrder, ...catalog.submittalFacts.map(objectOf)]);
    fill(container, unresolvedList(this.entry, onChange), [...objects].map((object) => (object === "loads" ? this.#loadCases() : this.#object(object))));
    this.#offerLists();
  }

  // update takes the fields that the evaluation read, if there was one.
  update(fields, errors, usual = []) {
    const needs = fields && new Map(fields.map((field) => [fieldId(field.fact, field.load_case), field.need]));
    // One gap can hide another. While there is any, the usual facts are offered too, so that the form fills from top to bottom.
    if (fields?.some(({ need }) => need === "missing")) {
      for (const { id, fact } of this.#fields.values()) {
        if (usual.includes(fact.name) && (needs.get(id) ?? "optional") === "optional") needs.set(id, "usual");
      }
    }
    for (const group of this.#groups) group.update(needs, errors);
  }

  // The lists follow the report, product and size chosen so far.
  #offerLists() {
    const report = this.catalog.reportOf(this.entry);
    if (!report) return;
    const { "anchor.product": product, "anchor.diameter": size } = this.entry.facts;
    this.#fields.get("anchor.product").offer(productsOf(report));
    this.#fields.get("anchor.diameter").offer(sizesOf(report, product));
    this.#fields.get("anchor.embedment").offer(embedmentsOf(report, product, size));
    this.#fields.get("project.code").offer(report.codes.map((code) => code.name));
  }

  #factsOf(object) {
    return this.catalog.submittalFacts.filter((fact) => objectOf(fact) === object);
  }

  #object(object) {
    const facts = [...(object === "anchor" ? identity : []), ...this.#factsOf(object)];
    return this.#group(capitalised(object), facts.map((fact) => this.#field(fact, { sheet: () => sheetFor(this.job, this.entry, fact.name) })));
  }

  #loadCases() {
    const { loads } = this.entry;
    const add = () => {
      loads.push({ "loads.method": loads.at(-1)?.["loads.method"] ?? "" });
      this.onReshape(fieldId("loads.name", loads.length));
    };
    const remove = (index) => {
      loads.splice(index, 1);
      this.onReshape("add-load");
    };
    return [
      loads.map((load, index) => this.#group(
        `Load case ${index + 1}`,
        this.#factsOf("loads").map((fact) => this.#field(fact, { loadCase: index + 1, sheet: () => load })),
        loads.length > 1 && el("button.link", { onclick: () => remove(index), "aria-label": `Remove load case ${index + 1}` }, "Remove"))),
      el("div.actions", null, el("button", { id: "add-load", onclick: add }, "Add a load case")),
    ];
  }

  #group(title, fields, action) {
    this.#groups.push(new Group(title, fields, { always, action }));
    return this.#groups.at(-1).element;
  }

  #field(fact, options) {
    const lists = {
      "report": { choices: this.catalog.reports.map((report) => report.number) },
      "anchor.product": { choices: [] },
      "anchor.diameter": { choices: [] },
      "anchor.embedment": { hints: [] },
      "project.code": { hints: [] },
    };
    const onChange = () => {
      // What is typed now answers the question as the form asks it, whatever the file's column meant.
      delete this.entry.headings[fact.name];
      this.#offerLists();
      this.onChange();
    };
    const field = new Field(fact, { ...options, ...lists[fact.name], onChange });
    this.#fields.set(field.id, field);
    return field;
  }
}
