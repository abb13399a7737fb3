// The plan review page.
import { adviser } from "./advice.js";
import { AnchorageForm } from "./anchorage-form.js";
import { download, get, post, saveJSON } from "./api.js";
import { loadCatalog, usualFacts } from "./catalog.js";
import { byId, el, fill, showAll } from "./dom.js";
import { freeId, newEntry, newJob, sheetFor, submittalOf } from "./entry.js";
import { live } from "./live.js";
import { showRefusal, showResult } from "./result.js";
import { showRoster } from "./roster.js";
import { drawMasthead } from "./shell.js";
import { keep, onChangeElsewhere, recall } from "./store.js";
import { errorsOf } from "./unresolved.js";
import { onDrop, onPick, upload } from "./upload.js";

drawMasthead("review");
const catalog = await loadCatalog();
let job = recall("review") ?? newJob();
let form;

const current = () => job.entries[job.selected];
const units = () => job.units ?? "us";
const listAnchorages = (answer) => showRoster(job, answer, (entry) => entry.facts.report, select);
const adviceFor = adviser(applyChanges);

const check = live(byId("result"),
  (signal) => job.entries.length > 0 && Promise.all([
    post("v1/preview", { entry: job.selected, units: units() }, submittalOf(job), signal),
    usualFacts(catalog.reportOf(current())),
  ]),
  (answers) => answers && showAnswer(...answers),
  (error) => {
    form.update(undefined, error.errors ?? []);
    listAnchorages();
    showRefusal(error, catalog.titleOf, check);
  });

function showAnswer(answer, usual) {
  const errors = errorsOf(current(), answer.entry.errors);
  const advice = answer.entry.verdict === "fail" && adviceFor(submittalOf(job, [current()]), units());
  form.update(answer.fields, errors, usual);
  listAnchorages(answer);
  showResult(answer, { errors, titleOf: catalog.titleOf, advice });
}

function changed() {
  keep("review", job);
  check();
}

// redraw builds the page afresh, as when another anchorage is chosen.
function redraw(focusId) {
  const hasEntries = job.entries.length > 0;
  showAll("#work, [data-needs-entries]", hasEntries);
  showAll("#welcome", !hasEntries);
  byId("units").value = units();
  keep("review", job);
  check(0);
  if (!hasEntries) return;
  form = new AnchorageForm(byId("form"), catalog, job, { onChange: changed, onReshape: redraw });
  if (byId("roster").children.length !== job.entries.length) listAnchorages();
  byId(focusId)?.focus();
}

function select(index, focusId) {
  job.selected = index;
  redraw(focusId);
}

function add(entry, focusId) {
  entry.facts.id = freeId("A-", job.entries);
  select(job.entries.push(entry) - 1, focusId);
}

const blankAnchorage = (report) => ({ ...newEntry({ report }), loads: [{}] });

function applyChanges(facts) {
  for (const [name, text] of Object.entries(facts)) {
    sheetFor(job, current(), name)[name] = text;
    delete current().headings[name];
  }
  redraw("result");
}

function replaceJob(entries, focusId) {
  if (job.entries.length > 0 && !confirm("Discard the anchorages on this page? Save the submittal first to keep them.")) return;
  job = { ...newJob(entries), units: job.units };
  redraw(focusId);
}

function startCard(report) {
  const example = async () => replaceJob([await get(`v1/reports/${encodeURIComponent(report.number)}/example`)], "id");
  return el("li", { "data-report": report.number },
    el("h3", null, report.number), el("p", null, report.title), el("p.muted", null, report.holder),
    el("div.actions", null,
      el("button.primary", { onclick: () => add(blankAnchorage(report.number), "anchor.product"), "aria-label": `New anchorage under ${report.number}` }, "New anchorage"),
      el("button", { onclick: example, "aria-label": `Example for ${report.number}` }, "Example")));
}

const open = (files) => upload("submittal", files, (entries) => replaceJob(entries, "id"));
onPick(byId("open"), open);
onDrop(open);
onChangeElsewhere("review", (other) => {
  job = other;
  redraw();
});
byId("add").onclick = () => add(blankAnchorage(current().facts.report ?? ""), "id");
byId("copy").onclick = () => add(structuredClone(current()), "id");
byId("remove").onclick = () => {
  if (!confirm(`Remove anchorage ${current().facts.id ?? ""}?`)) return;
  job.entries.splice(job.selected, 1);
  select(Math.max(job.selected - 1, 0));
};
byId("clear").onclick = () => replaceJob([]);
byId("save").onclick = () => saveJSON("submittal.json", submittalOf(job));
byId("units").onchange = (event) => {
  job.units = event.target.value;
  changed();
};
for (const button of document.querySelectorAll("[data-format]")) {
  button.onclick = () => download("v1/check", { format: button.dataset.format, units: units(), partial: true }, submittalOf(job));
}
fill(byId("starts"), catalog.reports.map(startCard));
redraw();
