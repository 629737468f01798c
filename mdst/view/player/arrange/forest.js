/** Hangs the tree of one step from roots, for the arrangements. A large tree is hung again at every step. */

import { Cursor } from "../state/cursor.js";
import { remembered } from "../state/remembered.js";

/**
 * @typedef {object} Forest
 * @property {Int32Array} roots From left to right. Children stand in the order of their numbers.
 * @property {Int32Array} order Parents before children.
 * @property {Int32Array} parent -1 at a root.
 * @property {Int32Array} depth
 * @property {number} height The greatest depth.
 */

/** Each component's busiest vertex at the start, since the same roots at every step keep the picture steady. */
const rootsOf = remembered((/** @type {import("../types.js").Replay} */ replay) => {
  const { degree, tree } = new Cursor(replay);
  /** @param {number} a @param {number} b */
  const busierFirst = (a, b) => degree[b] - degree[a] || a - b;
  const leader = degree.map((_, vertex) => vertex);
  /** @param {number} vertex */
  const find = (vertex) => {
    while (leader[vertex] !== vertex) vertex = leader[vertex] = leader[leader[vertex]];
    return vertex;
  };
  tree.forEach((inTree, edge) => {
    if (!inTree) return;
    const [busier, other] = [find(replay.ends[2 * edge]), find(replay.ends[2 * edge + 1])].sort(busierFirst);
    leader[other] = busier;
  });
  return leader.filter((led, vertex) => led === vertex).sort(busierFirst);
});

/** Peels off leaves, since the XOR of a leaf's neighbours is its parent. @param {Cursor} cursor @returns {Forest} */
export function hang(cursor) {
  const roots = rootsOf(cursor.replay);
  const left = cursor.degree.slice();
  const parent = cursor.neighbourXor.slice();
  const order = new Int32Array(cursor.vertices);
  order.set(roots);
  for (const root of roots) left[root] = 0;
  for (let start = 0, slot = order.length; start < order.length; start++) {
    for (let leaf = start; left[leaf] === 1; leaf = parent[leaf]) {
      order[--slot] = leaf;
      left[leaf] = 0;
      left[parent[leaf]]--;
      parent[parent[leaf]] ^= leaf;
    }
  }
  for (const root of roots) parent[root] = -1;
  return withDepths(roots, order, parent);
}

/**
 * The subtrees that are left without some vertices.
 * @param {Forest} forest @param {Int32Array} leftOut Non-zero for those vertices. @param {ArrayLike<number>} place Orders the new roots.
 */
export function without(forest, leftOut, place) {
  const order = forest.order.filter((vertex) => !leftOut[vertex]);
  const parent = forest.parent.map((above, vertex) => (leftOut[vertex] || leftOut[above] ? -1 : above));
  const roots = order.filter((vertex) => parent[vertex] < 0).sort((a, b) => place[a] - place[b]);
  return withDepths(roots, order, parent);
}

/** @param {Int32Array} roots @param {Int32Array} order @param {Int32Array} parent @returns {Forest} */
function withDepths(roots, order, parent) {
  const depth = new Int32Array(parent.length);
  let height = 0;
  for (let i = 0; i < order.length; i++) {
    const above = parent[order[i]];
    if (above >= 0) height = Math.max(height, (depth[order[i]] = depth[above] + 1));
  }
  return { roots, order, parent, depth, height };
}

/** How many there are in each subtree. @param {Forest} forest @param {"vertices" | "leaves"} what */
export function subtreeCounts({ order, parent }, what) {
  const count = new Int32Array(parent.length);
  const all = what === "vertices";
  for (let i = order.length - 1; i >= 0; i--) {
    const vertex = order[i];
    if (all || !count[vertex]) count[vertex]++;
    if (parent[vertex] >= 0) count[parent[vertex]] += count[vertex];
  }
  return count;
}

/**
 * Give each subtree a stretch of [0, total] as long as its weight, inside its parent's, and return the midpoints.
 * @param {Forest} forest @param {Int32Array} weight
 */
export function midpoints({ roots, order, parent }, weight) {
  const middle = new Float32Array(parent.length); // exact, since all are multiples of a half
  const taken = new Int32Array(parent.length);
  let total = 0;
  for (const root of roots) {
    middle[root] = total + weight[root] / 2;
    total += weight[root];
  }
  for (let vertex = 0; vertex < parent.length; vertex++) {
    if (parent[vertex] < 0) continue;
    middle[vertex] = taken[parent[vertex]] + weight[vertex] / 2;
    taken[parent[vertex]] += weight[vertex];
  }
  for (let i = 0; i < order.length; i++) {
    const above = parent[order[i]];
    if (above >= 0) middle[order[i]] += middle[above] - taken[above] / 2;
  }
  return { middle, total };
}

/** Midpoints from 0 to 1 that give every leaf the same room. @param {Forest} forest */
export function spreadByLeaves(forest) {
  const { middle, total } = midpoints(forest, subtreeCounts(forest, "leaves"));
  return { across: Float64Array.from(middle, (at) => at / total), leaves: total };
}
