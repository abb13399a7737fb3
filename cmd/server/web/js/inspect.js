// The inspection page.
import { download, post, saveJSON } from "./api.js";
import { loadCatalog } from "./catalog.js";
import { byId, showAll } from "./dom.js";
import { freeId, logOf, newEntry, newJob, submittalOf } from "./entry.js";
import { live } from "./live.js";
import { RecordForm, hasObservations } from "./record-form.js";
import { showRefusal, showResult } from "./result.js";
import { showRoster } from "./roster.js";
import { drawMasthead } from "./shell.js";
import { keep, onChangeElsewhere, recall } from "./store.js";
import { errorsOf } from "./unresolved.js";
import { onDrop, onPick, upload } from "./upload.js";

drawMasthead("inspect");
const catalog = await loadCatalog();
const noWork = () => ({ approved: null, entries: [], selected: 0 });
let work = recall("inspect") ?? noWork();
let form, plan;

const current = () => work.entries[work.selected];
const files = () => ({ submittal: submittalOf(work.approved), log: logOf(work.entries) });
const listRecords = (answer) => showRoster(work, answer, ({ facts }) => [facts.anchorage, facts.date].filter(Boolean).join(" · "), select);

const check = live(byId("result"),
  async (signal) => {
    if (!work.approved) return undefined;
    const [answer, planned] = await Promise.all([post("v1/preview", { entry: work.selected }, files(), signal), plan ?? planFor(current(), signal)]);
    return { answer, planned };
  },
  (answers) => answers && showAnswer(answers),
  (error) => {
    form.update(undefined, error.errors ?? []);
    listRecords();
    showRefusal(error, catalog.titleOf, check);
  });

// planFor fetches what the checklist of a record's anchorage is laid out from.
async function planFor(record, signal) {
  const id = record.facts.anchorage ?? "";
  const approved = work.approved.entries.find(({ facts }) => facts.id?.toLowerCase() === id.toLowerCase());
  if (!approved) return undefined;
  const submittal = submittalOf(work.approved, [approved]);
  const [checklist, inspection] = await Promise.all([
    post("v1/checklist", { partial: true }, submittal, signal),
    post("v1/inspect", { partial: true }, { submittal, log: logOf([newEntry({ anchorage: id })]) }, signal),
  ]);
  return { anchorage: checklist.anchorages[0], blank: inspection.installations[0], report: catalog.reportOf(approved) };
}

function showAnswer({ answer, planned }) {
  const errors = errorsOf(current(), answer.entry.errors);
  plan = planned;
  if (plan) form.lay(plan);
  form.update(answer.fields, errors, answer.entry.findings);
  listRecords(answer);
  const unvisited = answer.summary.filter(({ records }) => records === 0).map(({ anchorage }) => anchorage);
  byId("unvisited").textContent = unvisited.length ? `No record yet: ${unvisited.join(", ")}` : "";
  const inSubmittal = (answer.errors ?? []).map(({ field, message }) => ({ message: `In the approved submittal: ${field ? `${field}: ` : ""}${message}` }));
  showResult(answer, { errors: [...errors, ...inSubmittal], titleOf: catalog.titleOf });
}

function changed() {
  keep("inspect", work);
  check();
}

function redraw(focusId) {
  showAll("#work, [data-needs-submittal]", work.approved);
  showAll("#welcome", !work.approved);
  showAll("#take", recall("review")?.entries.length);
  plan = undefined;
  keep("inspect", work);
  check(0);
  if (!work.approved) return;
  form = new RecordForm(byId("form"), catalog, work, { onChange: changed, onReshape: redraw });
  if (byId("roster").children.length !== work.entries.length) listRecords();
  byId(focusId)?.focus();
}

function select(index, focusId) {
  work.selected = index;
  redraw(focusId);
}

// A new record takes over who and where, and never anything that has to be observed.
function addRecord() {
  const { anchorage = work.approved.entries[0].facts.id ?? "", inspector = "" } = current()?.facts ?? {};
  const now = new Date();
  const date = new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  select(work.entries.push(newEntry({ id: freeId("I-", work.entries), anchorage, date, inspector })) - 1, "anchorage");
}

// The records stay when a revised submittal is opened, and are held against it.
function approve(job) {
  work.approved = job;
  if (work.entries.length === 0) addRecord();
  else redraw();
}

const mayDiscardRecords = () => !work.entries.some(hasObservations) || confirm("Discard the records on this page? Download the log first to keep them.");

function replaceRecords(entries) {
  if (!mayDiscardRecords()) return;
  work.entries = entries.map((entry) => ({ ...newEntry(), ...entry }));
  select(0);
}

const openSubmittal = (chosen) => upload("submittal", chosen, (entries) => approve(newJob(entries)));
const openLog = (chosen) => upload("log", chosen, replaceRecords);
onPick(byId("open"), openSubmittal);
onPick(byId("open-log"), openLog);
onDrop((dropped) => (work.approved ? openLog(dropped) : openSubmittal(dropped)));
onChangeElsewhere("inspect", (other) => {
  work = other;
  redraw();
});
byId("take").onclick = () => approve(recall("review"));
byId("add").onclick = addRecord;
byId("remove").onclick = () => {
  if (!confirm(`Remove record ${current().facts.id ?? ""}?`)) return;
  work.entries.splice(work.selected, 1);
  if (work.entries.length === 0) addRecord();
  else select(Math.max(work.selected - 1, 0));
};
byId("clear").onclick = () => {
  if (!mayDiscardRecords()) return;
  work = noWork();
  redraw();
};
byId("save").onclick = () => saveJSON("log.json", logOf(work.entries));
for (const button of document.querySelectorAll("[data-format]")) {
  button.onclick = () => download("v1/inspect", { format: button.dataset.format, partial: true }, files());
}
redraw();
