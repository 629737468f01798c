/** For tests: what the painters last put on the stage, in CSS pixels from its corner. */

import { showsDegree } from "../paint/shapes.js";
import { pairKey } from "../state/cursor.js";

/** @import {Edges, Label, Picture} from "../types.js" */

const IN_THE_TREE = ["tree", "context", "route", "bundle"];

/** @typedef {{x: number, y: number, r: number, count: number, name: string | null, degreeShown: boolean, dimmed: boolean}} SeenShape */

/**
 * @param {Picture | undefined} picture @param {Label[]} labels
 * @returns {{shapes: SeenShape[], treeEdges: number[][], lines: number[][]}} Edges are pairs of indices into `shapes`.
 */
export function seenOf(picture, labels) {
  if (!picture) return { shapes: [], treeEdges: [], lines: [] };
  const { cursor, at, edges, links, radius } = picture;
  const named = new Set(labels.map(({ shape }) => shape));
  const painted = picture.shapes.map((shape) => ({
    ...{ x: shape.x, y: shape.y, r: shape.r, count: shape.count },
    name: named.has(shape) ? shape.name : null,
    degreeShown: showsDegree(shape),
    dimmed: Boolean(shape.dimmed),
  }));
  const linked = links.map(({ a, b }) => [a, b]);
  if (!edges) {
    const treeEdges = links.filter(({ look }) => IN_THE_TREE.includes(look)).map(({ a, b }) => [a, b]);
    return { shapes: painted, treeEdges, lines: distinct(linked) };
  }
  /** @type {Omit<SeenShape, "x" | "y">} */
  const dot = { r: radius, count: 1, name: null, degreeShown: false, dimmed: painted.some(({ dimmed }) => dimmed) };
  const shapes = Array.from({ length: cursor.vertices }, (_, v) => ({ x: at[2 * v], y: at[2 * v + 1], ...dot }));
  picture.shapes.forEach(({ vertex }, i) => (shapes[vertex] = painted[i]));
  const treeEdges = pairsOf({ ends: cursor.replay.ends, present: cursor.tree });
  const twin = seenOf(picture.twin, labels);
  /** @param {number[][]} pairs */
  const shifted = (pairs) => pairs.map((pair) => pair.map((end) => end + shapes.length));
  return {
    shapes: shapes.concat(twin.shapes),
    treeEdges: treeEdges.concat(shifted(twin.treeEdges)),
    lines: distinct(pairsOf(edges).concat(linked)).concat(shifted(twin.lines)),
  };
}

/** @param {Edges} edges */
const pairsOf = ({ ends, present }) =>
  Array.from({ length: ends.length / 2 }, (_, edge) => ends.slice(2 * edge, 2 * edge + 2)).filter(
    (_, edge) => !present || present[edge],
  );

/** @param {number[][]} pairs */
const distinct = (pairs) => [...new Map(pairs.map((pair) => [pairKey(pair[0], pair[1]), pair])).values()];
