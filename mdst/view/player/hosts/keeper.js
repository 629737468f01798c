/**
 * Holds the visitor's records, and hands them to each new session (see mdst/ui/kept/keeper.py).
 * The sketch and the exercises are the same in all tabs. Each tab has its own graph and step, and a new tab starts
 * from those that changed last.
 */

import { outbox } from "./outbox.js";
import { announceRecords, forgetRecords, prefix, readRecord, writeRecord } from "./shelves.js";

/**
 * @typedef {{revision: number, whole: string | null, stub: string}} KeptGraph
 * @typedef {object} Word What the server says.
 * @property {boolean} waiting
 * @property {boolean} restored
 * @property {boolean} afresh
 * @property {Record<string, [number, string | null]>} [records] Each with its revision.
 * @property {KeptGraph | null} [graph]
 */

const SHARED = ["sketch", "practice"];
const RECORD_VERSION = 1;

/** @type {Map<string, string | null>} What this tab knows better than the shared shelf does. */
const own = new Map();
let visit = newVisit();

function newVisit() {
  return {
    mayWrite: false, // not before the session has what is here, which its defaults would otherwise replace
    forgotten: false,
    written: /** @type {Record<string, number>} */ ({}),
    faults: new Set(),
    graph: /** @type {KeptGraph | null} */ (null),
    graphShelved: false,
    step: /** @type {string | null} */ (null),
  };
}

/** @param {Word} data */
export function keep(data) {
  if (visit.forgotten) return;
  if (data.afresh) return startAfresh();
  visit.mayWrite ||= data.restored;
  if (!visit.mayWrite) return;
  for (const [name, [revision, text]] of Object.entries(data.records ?? {})) {
    if (!isNews(name, revision)) continue;
    if (shelve("localStorage", name, text)) own.delete(name);
    else own.set(name, text);
  }
  if (data.graph === undefined) return;
  visit.graph = data.graph;
  const changed = data.graph && isNews("graph", data.graph.revision);
  if (changed) visit.graphShelved = false;
  if (changed || visit.step) shelveMoment();
}

/** The commands that a new session must get first. @param {Word} data @param {boolean} resuming @returns {[string, unknown][]} */
export function greeting(data, resuming) {
  visit = newVisit();
  /** @type {Record<string, string>} */
  const records = {};
  const shelf = readRecord("sessionStorage", "graph") === null ? "localStorage" : "sessionStorage";
  for (const name of ["graph", "step", ...SHARED]) {
    const shared = SHARED.includes(name);
    const text = own.has(name) ? own.get(name) : readRecord(shared ? "localStorage" : shelf, name);
    if (typeof text !== "string") continue;
    records[name] = text;
    if (!shared) writeRecord("sessionStorage", name, text);
  }
  const any = Object.keys(records).length > 0;
  announceRecords(any);
  visit.mayWrite = !(any || resuming || data.waiting);
  return visit.mayWrite ? [] : [["records", { first: true, records }]];
}

/** @param {string} name @param {number} revision */
function isNews(name, revision) {
  if (revision <= (visit.written[name] ?? 0)) return false;
  visit.written[name] = revision;
  return true;
}

/** A step is of no use without its graph, so both are written. */
function shelveMoment() {
  const { graph, step } = visit;
  if (!graph || !visit.mayWrite || visit.forgotten) return;
  if (!visit.graphShelved) own.set("graph", graph.whole ?? graph.stub);
  if (step) own.set("step", step);
  for (const shelf of /** @type {const} */ (["sessionStorage", "localStorage"])) {
    if (!visit.graphShelved && !shelve(shelf, "graph", graph.whole ?? graph.stub)) shelve(shelf, "graph", graph.stub);
    if (step) shelve(shelf, "step", step);
  }
  visit.graphShelved = true;
}

/** @param {import("./shelves.js").Shelf} shelf @param {string} name @param {string | null} text */
function shelve(shelf, name, text) {
  const fault = writeRecord(shelf, name, text);
  if (!fault && name !== "step") announceRecords(true);
  if (fault && !visit.faults.has(fault)) {
    visit.faults.add(fault);
    outbox.say("records", { fault });
  }
  return !fault;
}

function startAfresh() {
  visit.forgotten = true;
  forgetRecords();
  location.replace(location.pathname);
}

document.addEventListener("mdst-moment", (event) => {
  if (!visit.mayWrite) return;
  visit.step = JSON.stringify({ version: RECORD_VERSION, .../** @type {CustomEvent} */ (event).detail });
  shelveMoment();
});

window.addEventListener("storage", ({ key, newValue }) => {
  const name = key?.startsWith(prefix()) ? key.slice(prefix().length) : "";
  if (name === "graph") [visit.graphShelved, visit.step] = [false, null];
  if (!SHARED.includes(name)) return;
  own.delete(name);
  outbox.say("records", { records: { [name]: newValue } });
});
