/** Sends a board's clicks to Python, so that none is lost or reordered (see mdst/ui/common/player.py). */

/** @import {Player} from "../player.js" */

/** @typedef {{visit: string, restored: boolean, heard: number}} Listener The session, and the last pick that it has heard. */
/** @type {Map<string, {visit: string, owed: boolean, serial: number, unheard: [number, object][]}>} */
const boards = new Map();

/**
 * Called on every rerun. Each pick has a serial number, and is sent along with all later ones until it has been heard.
 * @param {string} name @param {Listener} listener @param {Player} player @param {(picks: unknown) => void} send
 */
export function sendPicks(name, { visit, restored, heard }, player, send) {
  const board = boards.get(name) ?? { visit, owed: false, serial: 0, unheard: [] };
  boards.set(name, board);
  board.unheard = board.unheard.filter(([serial]) => serial > heard);
  // Picks that a lost session never heard go to its successor, once that has the visitor's work back.
  if (board.visit !== visit) Object.assign(board, { visit, owed: true });
  if (board.owed && restored) {
    board.owed = false;
    if (board.unheard.length) send({ visit, unheard: board.unheard });
  }
  if (!board.unheard.length) player.catchUp();
  player.onPick = (pick) => {
    board.unheard = [...board.unheard, [++board.serial, named(pick, player.cursor.replay.names)]];
    send({ visit, unheard: board.unheard });
  };
}

/** @param {import("../types.js").Pick} pick @param {Record<number, string>} names */
function named(pick, names) {
  if ("edge" in pick) return { ...pick, edge: pick.edge.map((end) => names[end]) };
  if ("moved" in pick) return { vertex: names[pick.moved], point: pick.point };
  return "vertex" in pick ? { ...pick, vertex: names[pick.vertex] } : pick;
}
