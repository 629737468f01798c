/** What lies under the pointer. */

import { alongCurve, bend } from "../paint/edges.js";
import { radiusOf } from "../paint/shapes.js";

/** @import {Picture} from "../types.js" */

const REACH = 9;

/** @param {Picture} picture @param {number} x @param {number} y @returns {number} The vertex, or -1. */
export function vertexAt(picture, x, y) {
  let [found, least] = [-1, Infinity];
  for (let vertex = 0; vertex < picture.cursor.vertices; vertex++) {
    const [dx, dy] = [picture.at[2 * vertex] - x, picture.at[2 * vertex + 1] - y];
    if (Math.abs(dx) > 60 || Math.abs(dy) > 60) continue;
    const outside = Math.hypot(dx, dy) - radiusOf(picture, vertex);
    if (outside < 4 && outside < least) [found, least] = [vertex, outside];
  }
  return found;
}

/** @param {Picture} picture @param {number} x @param {number} y @returns {[number, number] | undefined} */
export function edgeAt(picture, x, y) {
  const { at, cursor } = picture;
  /** @type {[number, number] | undefined} */
  let found;
  let least = REACH;
  for (let edge = 0; edge < cursor.edges; edge++) {
    const [u, v] = [cursor.replay.ends[2 * edge], cursor.replay.ends[2 * edge + 1]];
    const control = bend({ at, curved: picture.curved && !cursor.tree[edge] }, u, v);
    for (let t = 0; t <= 1; t += 1 / 100) {
      const [px, py] = alongCurve(at, u, control, v, t);
      if (Math.hypot(px - x, py - y) < least) [found, least] = [[u, v], Math.hypot(px - x, py - y)];
    }
  }
  return found;
}
