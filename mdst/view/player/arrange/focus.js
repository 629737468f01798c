/** What a picture of the whole graph points at, and what it leaves out. mdst/view/picture/focus.py repeats it. */

/** @import {Pointer, Sight} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */
/**
 * @typedef {object} Focus
 * @property {number[]} named
 * @property {Set<number> | null} lit All others are dimmed; null if none is.
 * @property {number[]} hubs They stand out even in a crowd.
 * @property {Map<number, string>} captions
 * @property {Set<number>} ringed
 * @property {number[]} path
 * @property {Pointer[]} pointers
 * @property {boolean} marks Whether layers, tags and the notes on edges are shown.
 * @property {boolean} shaded Whether components are.
 * @property {boolean} allNames Whether every vertex is named, where there is room.
 * @property {(vertex: number) => string} look
 * @property {(vertex: number) => number | null} degree Null if it is not to be shown.
 */

/** @param {Cursor} cursor */
const hubsOf = ({ frame, degree }) => frame.busiest.filter((vertex) => degree[vertex] > 2);

/** @param {Cursor} cursor @param {boolean} drawn @returns {Focus} */
export function stepFocus(cursor, drawn) {
  const { named, rings, path, pointers } = cursor.frame;
  const ringed = new Set(rings.map(([vertex]) => vertex));
  const roles = new Map(cursor.frame.roles);
  const lit = new Set([...named, ...ringed, ...roles.keys(), ...path, ...pointers.flatMap(([u, v]) => [u, v])]);
  const captions = new Map(rings.map(([vertex, role]) => [vertex, role && `= ${role}`]));
  for (const [vertex, [, label]] of roles) captions.set(vertex, label);
  return {
    ...{ named, ringed, path, pointers, marks: true, shaded: cursor.frame.shades, allNames: true },
    lit: cursor.frame.dims && lit.size ? lit : null,
    hubs: hubsOf(cursor),
    captions,
    look(vertex) {
      const look = roles.get(vertex)?.[0] ?? cursor.lookOf(vertex);
      return look === "plain" && !drawn && cursor.isBusiest(vertex) ? "busiest" : look;
    },
    degree: (vertex) => (cursor.replay.editing?.bare ? null : cursor.degree[vertex]),
  };
}

/** @param {Cursor} cursor @param {Sight} sight @returns {Focus} */
export function sceneFocus(cursor, { shows, roles: listed, path, pointers }) {
  const roles = new Map(listed);
  const lit = roles.size && shows === "tree" ? new Set([...roles.keys(), ...path]) : null;
  const counted = shows === "tree" || shows === "both";
  const busy = Math.max(3, cursor.frame.delta);
  return {
    ...{ lit, path, pointers, named: [...roles.keys()], ringed: new Set(), marks: false },
    shaded: shows === "pieces",
    allNames: shows === "graph" || shows === "bare",
    hubs: counted && !lit ? hubsOf(cursor).slice(0, cursor.replay.looks.sizes.hubsNamed) : [],
    captions: new Map(listed.map(([vertex, [, label]]) => [vertex, label])),
    look: (vertex) =>
      roles.get(vertex)?.[0] ?? (counted && !lit && cursor.degree[vertex] >= busy ? "busiest" : "plain"),
    degree(vertex) {
      const shown = roles.size ? roles.has(vertex) && (counted || pointers.length) : counted;
      return shown ? cursor.degree[vertex] + (roles.get(vertex)?.[2] ?? 0) : null;
    },
  };
}
