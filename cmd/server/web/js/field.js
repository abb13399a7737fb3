// One fact's row in a form: its title, its question, and a control that keeps the text as typed.
import { byId, el, fill } from "./dom.js";
import { prose } from "./words.js";

export const fieldId = (name, loadCase) => (loadCase ? `${name}.${loadCase}` : name);

const placeholders = { date: "YYYY-MM-DD", month: "YYYY-MM" };

export class Field {
  // sheet() gives the texts among which the fact is kept. A fact with choices gets a list, one with hints a list to type over.
  constructor(fact, { loadCase = 0, sheet, onChange, choices = choicesOf(fact), hints }) {
    Object.assign(this, { fact, loadCase, sheet, id: fieldId(fact.name, loadCase) });
    const shared = { id: this.id, "aria-describedby": `${this.id}-about ${this.id}-error` };
    this.control = choices
      ? el("select", shared)
      : el("input", { ...shared, autocomplete: "off", autocapitalize: "off", spellcheck: "false", list: hints && `${this.id}-hints` });
    this.list = choices ? this.control : el("datalist", { id: `${this.id}-hints` });
    this.unit = el("span.unit", null, fact.unit);
    this.error = el("p.mistake", { id: `${this.id}-error` });
    this.element = el("div.field", null,
      el("div", null, el("label", { for: this.id }, fact.title), el("p.about", { id: `${this.id}-about` }, prose(fact.question))),
      el("div.control", null, this.control, !choices && [this.unit, this.list]),
      this.error);
    this.offer(choices ?? hints ?? []);
    this.control.value = this.text;
    this.control.addEventListener("input", () => {
      sheet()[fact.name] = this.control.value;
      this.#showUnit();
      onChange(this);
    });
    this.#showUnit();
  }

  get text() {
    return this.sheet()[this.fact.name] ?? "";
  }

  // offer sets what there is to choose from. A value from a file stays on the list, allowed or not.
  offer(values) {
    const isSelect = this.list === this.control;
    const all = [...new Set(isSelect ? ["", ...values, this.text] : values)];
    if (all.join("\n") === this.offered) return;
    this.offered = all.join("\n");
    fill(this.list, all.map((value) => el("option", { value }, value.replaceAll("_", " "))));
    if (isSelect) this.control.value = this.text;
  }

  // mark shows why the fact is asked for, and what is wrong with it.
  mark(need, errors) {
    const own = errors.filter((error) => error.field === this.fact.name && (error.load_case ?? 0) === this.loadCase);
    this.need = need;
    this.error.textContent = own.map((error) => error.message).join("; ");
    this.control.ariaInvalid = String(own.length > 0);
    this.element.classList.toggle("missing", need === "missing");
    this.control.placeholder = placeholders[this.fact.kind] ?? (need === "missing" && this.fact.example ? `e.g. ${this.fact.example}` : "");
  }

  // A field never vanishes from under the cursor, nor with something typed in it.
  get isInUse() {
    return this.text !== "" || this.control === document.activeElement || this.error.textContent !== "";
  }

  // The unit is that of a bare number.
  #showUnit() {
    this.unit.hidden = !this.fact.unit || /[\p{L}"'″′#%]/u.test(this.text);
  }
}

function choicesOf(fact) {
  if (fact.kind === "yes/no") return ["yes", "no"];
  return fact.kind === "choice" ? fact.words : undefined;
}

// controlOf finds a fact's control; among load cases, unless told which, the first that lacks it.
function controlOf(name, loadCase) {
  const lacking = [...document.querySelectorAll(".missing :is(input, select)")].find((control) => control.id.startsWith(`${name}.`));
  return byId(fieldId(name, loadCase)) ?? lacking ?? byId(fieldId(name, 1));
}

export function inFormOrder(names) {
  const controls = [...document.querySelectorAll(".field :is(input, select)")];
  return names.toSorted((a, b) => controls.indexOf(controlOf(a)) - controls.indexOf(controlOf(b)));
}

export function goToField(name, loadCase) {
  const control = controlOf(name, loadCase);
  if (!control) return;
  for (let hidden; (hidden = control.closest("[hidden]")); ) hidden.hidden = false;
  control.focus({ preventScroll: true });
  control.scrollIntoView({ block: "center" });
}
