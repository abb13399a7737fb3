// How statuses, citations and symbols are written.
import { el } from "./dom.js";

const statusNames = {
  pass: "Pass", fail: "Fail", incomplete: "Incomplete", error: "Not checked",
  deferred: "On site", not_applicable: "Not applicable", closed: "Closed",
};

export const statusName = (status) => statusNames[status];
export const badge = (status) => el(`span.badge.${status}`, null, statusName(status));
export const capitalised = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
export const sectionName = (section) => (/^([A-Z]\.)?\d/.test(section) ? `§${section}` : section);
export const citeName = (cite) => `${cite.source} ${sectionName(cite.section)}`;

// A ratio past its limit never prints as 100%.
export const percent = (ratio) => `${Math.max(Math.round(ratio * 100), ratio > 1 + 1e-9 ? 101 : 0)}%`;

// math sets what follows an underscore as a subscript.
export function math(formula) {
  return formula.split(/_([\p{L}\d]+(?:,[\p{L}\d]+)*)/u).map((part, i) => (i % 2 ? el("sub", null, part) : part));
}

// prose does so only after a lone letter, which leaves names such as edge_left alone.
export function prose(sentence) {
  return (sentence ?? "").split(/(?<=(?:^|[\s(])\p{L}['′]?)_([\p{L}\d]+(?:,[\p{L}\d]+)*)/u).map((part, i) => (i % 2 ? el("sub", null, part) : part));
}
