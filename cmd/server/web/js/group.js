// A titled set of fields. It shows those that the situation needs, and the optional ones on request.
import { el } from "./dom.js";

const optionalNeeds = ["assumed", "optional"];

export class Group {
  #fields;
  #expanded = false;

  // always names the facts that are shown whatever the rules read.
  constructor(title, fields, { always = [], action } = {}) {
    this.#fields = fields;
    this.always = always;
    this.more = el("button.link", { onclick: () => this.#toggle() });
    this.assumed = el("p.assumed");
    this.element = el("section.group", { "aria-label": title },
      el("header", null, el("h2", null, title), action, this.more),
      fields.map((field) => field.element), this.assumed);
    this.update(new Map(), []);
  }

  // needs maps a field's id to why it is asked for. Without it, the fields stay as they are.
  update(needs, errors) {
    for (const field of this.#fields) field.mark(needs ? needs.get(field.id) : field.need, errors);
    this.#arrange();
  }

  #toggle() {
    this.#expanded = !this.#expanded;
    this.#arrange();
  }

  #arrange() {
    const isOptional = (field) => optionalNeeds.includes(field.need) && !field.isInUse && !this.always.includes(field.fact.name);
    for (const field of this.#fields) {
      field.element.hidden = isOptional(field) ? !this.#expanded : !(field.need || field.isInUse || this.always.includes(field.fact.name));
    }
    const optional = this.#fields.filter(isOptional);
    this.more.hidden = optional.length === 0;
    this.more.textContent = this.#expanded ? "Fewer" : `More (${optional.length})`;
    this.more.ariaExpanded = String(this.#expanded);
    const assumptions = this.#fields.filter((field) => ["assumed", "alternative"].includes(field.need)).map((field) => field.fact.assumption);
    this.assumed.textContent = assumptions.length ? `Assumed: ${[...new Set(assumptions)].join("; ")}.` : "";
    this.element.hidden = this.more.hidden && this.#fields.every((field) => field.element.hidden);
  }
}
