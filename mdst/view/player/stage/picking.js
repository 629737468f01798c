/** What lies under the pointer. */

import { alongLink } from "../arrange/geometry.js";

/** @import {Picture} from "../types.js" */

// In pixels, from an edge or from the rim of a vertex.
const REACH = { edge: 9, vertex: 4.5 };
const FINGER_REACH = { edge: 18, vertex: 13 };

/** @param {Picture} picture @param {number} x @param {number} y @returns {number} The vertex, or -1. */
export function vertexAt({ shapes, crowded, at }, x, y, finger = false) {
  let [found, least] = [-1, (finger ? FINGER_REACH : REACH).vertex];
  for (const shape of shapes) {
    const outside = Math.hypot(shape.x - x, shape.y - y) - shape.r;
    if (shape.count === 1 && outside < least) [found, least] = [shape.vertex, outside];
  }
  for (let i = 0; crowded && least > 0 && i < at.length; i += 2) {
    const gap = Math.max(Math.abs(at[i] - x), Math.abs(at[i + 1] - y));
    if (gap < least) [found, least] = [i / 2, gap];
  }
  return found;
}

/** @param {Picture} picture @param {number} x @param {number} y @returns {[number, number] | undefined} */
function edgeAt({ at, cursor, whole, crowded }, x, y, finger = false) {
  /** @type {[number, number] | undefined} */
  let found;
  let least = (finger ? FINGER_REACH : REACH).edge;
  for (let edge = 0; whole && !crowded && edge < cursor.edges; edge++) {
    const [a, b] = [cursor.replay.ends[2 * edge], cursor.replay.ends[2 * edge + 1]];
    const [dx, dy] = [at[2 * b] - at[2 * a], at[2 * b + 1] - at[2 * a + 1]];
    const along = ((x - at[2 * a]) * dx + (y - at[2 * a + 1]) * dy) / (dx * dx + dy * dy || 1);
    const [px, py] = alongLink(at, { a, b, look: "", label: "", bend: 0 }, Math.max(0, Math.min(1, along)));
    if (Math.hypot(px - x, py - y) < least) [found, least] = [[a, b], Math.hypot(px - x, py - y)];
  }
  return found;
}

/**
 * A finger's wider reach for vertices must not cover a short edge, so an edge that a mouse would hit comes first.
 * @param {Picture} picture @param {import("./gestures.js").Pointing} at
 */
export function pickAt(picture, { x, y, finger }) {
  const vertex = vertexAt(picture, x, y, finger);
  const edge = edgeAt(picture, x, y, finger && vertex < 0);
  if (vertex >= 0 && (!edge || vertexAt(picture, x, y) >= 0)) return { vertex };
  return edge && { edge };
}

/** Where a vertex is, if it is on the stage by itself. @param {Picture} picture @param {number} vertex */
export function spotOf({ shapes, whole, at, radius }, vertex) {
  const shape = shapes.find((shape) => shape.vertex === vertex && shape.count === 1);
  return shape ?? (whole ? { x: at[2 * vertex], y: at[2 * vertex + 1], r: radius } : undefined);
}

/** As Python names a click on a vertex or an edge; empty for any other pick. @param {import("../types.js").Pick} pick */
export const clickKey = (pick) =>
  "edge" in pick ? [...pick.edge].sort((a, b) => a - b).join("-") : "vertex" in pick ? String(pick.vertex) : "";
