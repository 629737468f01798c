/** For tests: what the painters last put on the stage, in CSS pixels from its corner. */

import { showsDegree } from "../paint/shapes.js";

/** @import {Label, Picture} from "../types.js" */

const IN_THE_TREE = ["tree", "context", "route", "bundle"];

/** @param {Picture | undefined} picture @param {Label[]} labels */
export function seenOf(picture, labels) {
  if (!picture) return { shapes: [], treeEdges: [] };
  const { cursor, at, whole, links, radius } = picture;
  const named = new Set(labels.map(({ shape }) => shape));
  const painted = picture.shapes.map((shape) => ({
    ...{ x: shape.x, y: shape.y, r: shape.r, count: shape.count },
    name: named.has(shape) ? shape.name : null,
    degreeShown: showsDegree(shape),
  }));
  if (!whole) {
    const treeEdges = links.filter(({ look }) => IN_THE_TREE.includes(look)).map(({ a, b }) => [a, b]);
    return { shapes: painted, treeEdges };
  }
  const dot = { r: radius, count: 1, name: /** @type {string | null} */ (null), degreeShown: false };
  const shapes = Array.from({ length: cursor.vertices }, (_, v) => ({ x: at[2 * v], y: at[2 * v + 1], ...dot }));
  picture.shapes.forEach(({ vertex }, i) => (shapes[vertex] = painted[i]));
  const inTree = [...cursor.tree.keys()].filter((edge) => cursor.tree[edge]);
  return { shapes, treeEdges: inTree.map((edge) => cursor.replay.ends.slice(2 * edge, 2 * edge + 2)) };
}
