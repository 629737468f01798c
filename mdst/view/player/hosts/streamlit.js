/** Runs the player as a Streamlit component: one instance that outlives reruns, and a view that outlives pages. */

import { sendPicks } from "./board-picks.js";
import { script, styleSheet } from "./loader.js";
import { servePageButtons } from "./page-buttons.js";
import { Player } from "../player.js";
import { Reporter } from "./reporter.js";

/** @import {View} from "../player.js" */
/**
 * @typedef {object} Data What mdst/ui/common/player.py sends.
 * @property {string} name Which player of the app this is.
 * @property {string} replay JSON.
 * @property {[string, number, import("../types.js").ViewName | null] | null} request Where to go, once for each token.
 * @property {boolean} board
 * @property {boolean} [reports] Whether Python wants to hear of the step.
 *
 * @typedef {{data: Data, parentElement: HTMLElement, setStateValue: (name: string, value: unknown) => void}} Component
 * @typedef {{player: Player, json: string, reporter?: Reporter}} Mounted
 */

/** @type {Map<string, Mounted>} */
const mounted = new Map();
/** @type {Map<string, View>} */
const views = new Map();
/** @type {Map<string, string>} */
const requestsDone = new Map();

servePageButtons((name) => mounted.get(name)?.player);

/** @param {Component} component */
export async function update({ data, parentElement, setStateValue }) {
  const [vis] = await Promise.all([script("vis.js", "vis"), styleSheet("player.css")]);
  if (!parentElement.isConnected) return;
  const { player, reporter } = mount(data, parentElement, vis);
  player.retheme();
  fillWindow(player.root);
  if (data.board) {
    player.becomeBoard();
    sendPicks(data.name, player, (picks) => setStateValue("picks", picks));
  }
  if (data.request && requestsDone.get(data.name) !== data.request[0]) {
    const [token, step, view] = data.request;
    requestsDone.set(data.name, token);
    player.stage.view.chosen = view;
    player.transport.jumpTo(step);
  }
  reporter?.connect((view) => setStateValue("view", view));
}

/** Let the player end where the window does, whatever stands above it. @param {HTMLElement} root */
function fillWindow(root) {
  const page = root.closest('[data-testid="stMain"]');
  if (!page || root.dataset.filling) return;
  root.dataset.filling = "true";
  const fit = () => {
    if (!root.isConnected) return observer.disconnect();
    const above = root.getBoundingClientRect().top + page.scrollTop;
    root.style.setProperty("--mdst-height", `calc(100vh - ${Math.round(above) + 10}px)`);
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(root.closest('[data-testid="stMainBlockContainer"]') ?? page);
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
function mount({ name, replay: json, reports }, parent, vis) {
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
  const entry = { player, json, reporter: reports ? new Reporter(player) : undefined };
  mounted.set(name, entry);
  return entry;
}
