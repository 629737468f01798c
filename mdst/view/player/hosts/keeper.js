/**
 * Holds the visitor's records, and hands them to each new session (see mdst/ui/kept/keeper.py).
 * The sketch and the exercises are the same in all tabs. Each tab has its own graph and step, and a new tab starts
 * from those that changed last. It is sent with the page, so it works even if the player's files do not arrive.
 */

import { PREFIX, announceRecords, forgetRecords, readRecord, writeRecord } from "./shelves.js";
import { onReconnect } from "./streamlit-internals.js";

/**
 * @typedef {{revision: number, whole: string | null, stub: string}} KeptGraph
 * @typedef {object} Word What the server says.
 * @property {string} visit Names the session.
 * @property {boolean} waiting
 * @property {boolean} restored
 * @property {boolean} afresh
 * @property {number} [heard] Only from the component that takes messages.
 * @property {Record<string, [number, string | null]>} [records] Each with its revision.
 * @property {KeptGraph | null} [graph]
 */

const SHARED = ["sketch", "practice"];
const RECORD_VERSION = 1;

/** @type {Map<string, string | null>} What this tab knows better than the shared shelf does. */
const own = new Map();
/** @type {Set<string>} */
const visits = new Set();
let visit = newVisit("");
/** @type {(messages: unknown) => void} */
let deliver = () => {};

/** @param {string} name */
function newVisit(name) {
  return {
    name,
    mayWrite: false, // not before the session has what is here, which its defaults would otherwise replace
    forgotten: false,
    serial: 0,
    outbox: /** @type {[number, object][]} */ ([]),
    written: /** @type {Record<string, number>} */ ({}),
    faults: new Set(),
    graph: /** @type {KeptGraph | null} */ (null),
    graphShelved: false,
    step: /** @type {string | null} */ (null),
  };
}

/** @param {{data: Word, setStateValue: (name: string, value: unknown) => void}} component */
export default function ({ data, setStateValue }) {
  if (!visits.has(data.visit)) greet(data);
  if (data.visit !== visit.name || visit.forgotten) return;
  if (data.afresh) return startAfresh();
  visit.mayWrite ||= data.restored;
  const { heard } = data;
  if (heard !== undefined) {
    deliver = (messages) => setStateValue("messages", messages);
    visit.outbox = visit.outbox.filter(([serial]) => serial > heard);
    if (visit.outbox.length) deliver(visit.outbox);
  }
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

/** @param {Word} data */
function greet(data) {
  const resuming = visits.size > 0;
  visits.add(data.visit);
  visit = newVisit(data.visit);
  deliver = () => {};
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
  if (any || resuming || data.waiting) post({ first: true, records });
  else visit.mayWrite = true;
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
    post({ fault });
  }
  return !fault;
}

/** A message is sent again and again until the server says that it has heard it. @param {object} message */
function post(message) {
  visit.outbox = [...visit.outbox, [++visit.serial, message]];
  deliver(visit.outbox);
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
  const name = key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : "";
  if (name === "graph") [visit.graphShelved, visit.step] = [false, null];
  if (!SHARED.includes(name)) return;
  own.delete(name);
  post({ records: { [name]: newValue } });
});

// Streamlit would find out only at the next click that its session has gone, and that click would be lost.
onReconnect(() => post({}));
