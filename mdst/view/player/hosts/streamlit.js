/** Runs the player as a Streamlit component: one instance that outlives reruns, and a view that outlives pages. */

import { script, styleSheet } from "./loader.js";
import { servePageButtons } from "./page-buttons.js";
import { outbox } from "./outbox.js";
import { Player } from "../player.js";
import { Reporter } from "./reporter.js";
import { pageAround } from "./streamlit-markup.js";

/** @import {View} from "../player.js" */
/**
 * @typedef {object} Data What mdst/ui/common/player.py sends.
 * @property {string} name Which player of the app this is.
 * @property {string} replay JSON.
 * @property {[string, number, import("../types.js").ViewName | null, number | null] | null} request Where to go, once for each token.
 * @property {{done: number}} [board] With the last command that it has taken in.
 * @property {boolean} [live]
 * @property {string | null} [course] Names the run, if its step is to be reported and kept.
 *
 * @typedef {{data: Data, parentElement: HTMLElement}} Component
 * @typedef {{player: Player, json: string, reporter?: Reporter}} Mounted
 */

/** @type {Map<string, Mounted>} */
const mounted = new Map();
/** @type {Map<string, View>} */
const views = new Map();
/** @type {Map<string, string>} */
const requestsDone = new Map();
/** @type {{token: string, serial: number} | undefined} */
let lastPick;

servePageButtons(() => mounted.get("watch")?.player);

/** @type {any} */
let visNetwork;

/** Fetch what the player needs. After a failure it can be called again. */
export async function prepare() {
  [visNetwork] = await Promise.all([script("vis.js", "vis"), styleSheet("player.css")]);
}

/** @param {Component} component */
export function update({ data, parentElement }) {
  const { player, reporter } = mount(data, parentElement, visNetwork);
  player.retheme();
  fillWindow(player.root);
  if (data.board) {
    player.becomeBoard();
    // An answer to an earlier pick would take back what the user has done since.
    if (!lastPick || lastPick.token !== outbox.token || lastPick.serial <= data.board.done) player.catchUp();
    player.onPick = (pick) => {
      outbox.say(`pick-${data.name}`, named(pick, player.cursor.replay.names));
      lastPick = { token: outbox.token, serial: outbox.serial };
    };
  }
  if (data.request && requestsDone.get(data.name) !== data.request[0]) {
    const [token, step, view, scene] = data.request;
    requestsDone.set(data.name, token);
    player.goTo({ step, view, scene });
  }
  if (!reporter) return;
  reporter.connect(data.course ?? "", Boolean(data.live));
  player.caption.onOffer = (offer) => {
    reporter.report();
    outbox.say(`offer-${offer}`);
  };
}

/** @param {import("../types.js").Pick} pick @param {Record<number, string>} names */
function named(pick, names) {
  if ("edge" in pick) return { ...pick, edge: pick.edge.map((end) => names[end]) };
  if ("moved" in pick) return { vertex: names[pick.moved], point: pick.point };
  return "vertex" in pick ? { ...pick, vertex: names[pick.vertex] } : pick;
}

/** Let the player end where the window does, whatever stands above it. @param {HTMLElement} root */
function fillWindow(root) {
  const page = pageAround(root);
  if (!page || root.dataset.filling) return;
  root.dataset.filling = "true";
  const fit = () => {
    if (!root.isConnected) return observer.disconnect();
    const above = root.getBoundingClientRect().top + page.scroller.scrollTop;
    root.style.setProperty("--mdst-height", `calc(100vh - ${Math.round(above) + 10}px)`);
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(page.content);
  fit();
}

/** Put away the players whose place on the page has gone. */
export function sweep() {
  for (const [name, entry] of mounted) if (!entry.player.root.isConnected) putAway(name, entry);
}

/** @param {string} name @param {Mounted} entry */
function putAway(name, { player, reporter }) {
  reporter?.destroy();
  views.set(name, player.view);
  player.destroy();
  mounted.delete(name);
}

/** @param {Data} data @param {HTMLElement} parent @param {any} vis @returns {Mounted} */
function mount({ name, replay: json, course }, parent, vis) {
  const old = mounted.get(name);
  const inPlace = old && parent.contains(old.player.root);
  if (inPlace && old.json === json) return old;
  const replay = JSON.parse(json);
  if (inPlace) {
    old.json = json;
    old.player.load(replay, old.player.view);
    return old;
  }
  if (old) putAway(name, old);
  const player = new Player(parent, replay, vis, views.get(name));
  Object.assign(player.root, { player }).dataset.name = name;
  const entry = { player, json, reporter: course ? new Reporter(player) : undefined };
  mounted.set(name, entry);
  return entry;
}
