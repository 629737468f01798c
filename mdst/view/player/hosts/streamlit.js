/** Runs the player as a Streamlit component: one instance that outlives reruns, and a view that outlives pages. */

import { sendPicks } from "./board-picks.js";
import { script, styleSheet } from "./loader.js";
import { servePageButtons } from "./page-buttons.js";
import { Player } from "../player.js";
import { Reporter } from "./reporter.js";
import { pageAround } from "./streamlit-internals.js";

/** @import {View} from "../player.js" */
/**
 * @typedef {object} Data What mdst/ui/common/player.py sends.
 * @property {string} name Which player of the app this is.
 * @property {string} replay JSON.
 * @property {[string, number, import("../types.js").ViewName | null, number | null] | null} request Where to go, once for each token.
 * @property {import("./board-picks.js").Listener} [board]
 * @property {string | null} [course] Names the run, if its step is to be reported and kept.
 *
 * @typedef {{data: Data, parentElement: HTMLElement, setStateValue: (name: string, value: unknown) => void,
 *   setTriggerValue: (name: string, value: unknown) => void}} Component
 * @typedef {{player: Player, json: string, reporter?: Reporter}} Mounted
 */

/** @type {Map<string, Mounted>} */
const mounted = new Map();
/** @type {Map<string, View>} */
const views = new Map();
/** @type {Map<string, string>} */
const requestsDone = new Map();

servePageButtons((name) => mounted.get(name)?.player);

/** @type {any} */
let visNetwork;

/** Fetch what the player needs. After a failure it can be called again. */
export async function prepare() {
  [visNetwork] = await Promise.all([script("vis.js", "vis"), styleSheet("player.css")]);
}

/** @param {Component} component */
export function update({ data, parentElement, setStateValue, setTriggerValue }) {
  const { player, reporter } = mount(data, parentElement, visNetwork);
  player.retheme();
  fillWindow(player.root);
  if (data.board) {
    player.becomeBoard();
    sendPicks(data.name, data.board, player, (picks) => setStateValue("picks", picks));
  }
  if (reporter) player.caption.onOffer = (offer) => setTriggerValue("offer", [offer, player.moment]);
  reporter?.connect((view) => setStateValue("view", view), data.course ?? "");
  if (data.request && requestsDone.get(data.name) !== data.request[0]) {
    const [token, step, view, scene] = data.request;
    requestsDone.set(data.name, token);
    player.goTo({ step, view, scene });
  }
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
