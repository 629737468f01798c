/** Sends a board's clicks to Python, so that none is lost or reordered (see mdst/ui/common/player.py). */

/** @import {Player} from "../player.js" */

const PICKS_RESENT = 30;

/** @type {Map<string, [number, object][]>} */
const picks = new Map();

/** @param {string} name @param {Player} player @param {(picks: unknown) => void} send */
export function sendPicks(name, player, send) {
  player.onPick = (pick) => send(withPick(name, named(pick, player.cursor.replay.names)));
}

/** @param {import("../types.js").Pick} pick @param {Record<number, string>} names */
function named(pick, names) {
  if ("edge" in pick) return { ...pick, edge: pick.edge.map((end) => names[end]) };
  if ("moved" in pick) return { vertex: names[pick.moved], point: pick.point };
  return "vertex" in pick ? { ...pick, vertex: names[pick.vertex] } : pick;
}

/** A board's latest picks, each with a serial number. @param {string} name @param {object} pick */
function withPick(name, pick) {
  const earlier = picks.get(name) ?? [];
  /** @type {[number, object][]} */
  const latest = [...earlier.slice(-PICKS_RESENT), [(earlier.at(-1)?.[0] ?? 0) + 1, pick]];
  picks.set(name, latest);
  return latest;
}
