/** Where the vertices go in each arrangement, inside the replay's box. */

import { Cursor } from "../state/cursor.js";
import { hang, midpoints, spreadByLeaves, subtreeCounts, without } from "./forest.js";
import { remembered } from "../state/remembered.js";
import { untangle } from "./untangle.js";

/** @import {Arrangement, Replay, Row} from "../types.js" */
/** @import {Forest} from "./forest.js" */
/** @typedef {{positions: Float64Array, rows: Row[], curved: boolean}} Placement */

const ROWS_UP_TO_VERTICES = 45;
const ROW_LABEL_WIDTH = 50;

/** The cosine and sine of every angle that a vertex can have in the rings: a multiple of half a vertex's share. */
const directionsOf = remembered((/** @type {Replay} */ { vertices }) =>
  new Float32Array(4 * vertices).map((_, i) => (i % 2 ? Math.sin : Math.cos)((Math.PI * (i >> 1)) / vertices)),
);

/** @param {Arrangement} arrangement @param {Cursor} cursor @returns {Placement} */
export function arrange(arrangement, cursor) {
  if (arrangement === "layers") return byLayer(new Cursor(cursor.replay, cursor.frame.layering));
  if (arrangement === "drawn")
    return { positions: Float64Array.from(cursor.replay.positions), rows: [], curved: false };
  const forest = hang(cursor);
  const small = cursor.vertices <= ROWS_UP_TO_VERTICES;
  return { positions: (small ? inRows : inRings)(forest, cursor.replay), rows: [], curved: small };
}

/** Changes whenever `arrange` would give another answer. @param {Arrangement} arrangement @param {Cursor} cursor */
export function basisOf(arrangement, cursor) {
  if (arrangement === "drawn") return "";
  return `${cursor.replay.id}:${arrangement === "tree" ? cursor.treeVersion : cursor.frame.layering}`;
}

/** Root on top, or on the left if the tree is deeper than it is wide. @param {Forest} forest @param {Replay} replay */
function inRows(forest, { box: [width, height] }) {
  const { across, leaves } = spreadByLeaves(forest);
  const positions = new Float64Array(2 * across.length);
  for (const vertex of forest.order) {
    const down = forest.height ? forest.depth[vertex] / forest.height : 0.5;
    const [x, y] = forest.height > leaves ? [down, across[vertex]] : [across[vertex], down];
    positions.set([x * width, y * height], 2 * vertex);
  }
  return positions;
}

/** Root in the middle. Each ring gets an area in proportion to its vertices. @param {Forest} forest @param {Replay} replay */
function inRings(forest, replay) {
  const { depth, height: rings } = forest;
  const size = subtreeCounts(forest, "vertices");
  const { middle, total } = midpoints(forest, size);
  const within = new Float64Array(rings + 1);
  for (let vertex = 0; vertex < total; vertex++) within[depth[vertex]]++;
  for (let ring = 1; ring <= rings; ring++) within[ring] += within[ring - 1];
  const radii = within.map((count, ring) => 0.6 * Math.sqrt(count / total) + (0.4 * ring) / rings);
  const directions = directionsOf(replay);
  const [width, height] = replay.box;
  const positions = new Float64Array(2 * total);
  for (let vertex = 0; vertex < total; vertex++) {
    const radius = depth[vertex] ? radii[depth[vertex]] : rootRadius(size[vertex], total);
    const direction = (4 * middle[vertex]) | 0;
    positions[2 * vertex] = (width / 2) * radius * directions[direction];
    positions[2 * vertex + 1] = (height / 2) * radius * directions[direction + 1];
  }
  return filling(positions, replay.box);
}

/** The main root takes the middle, other roots stand near it, and lone vertices go to the rim. @param {number} size @param {number} total */
const rootRadius = (size, total) => (size === 1 ? 1 : 2 * size > total ? 0 : 0.1);

/** Stretch a picture to fill the box. @param {Float64Array} positions @param {number[]} box */
function filling(positions, box) {
  for (const axis of [0, 1]) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = axis; i < positions.length; i += 2) {
      if (positions[i] < low) low = positions[i];
      if (positions[i] > high) high = positions[i];
    }
    const stretch = Math.min(2, box[axis] / (high - low));
    for (let i = axis; i < positions.length; i += 2)
      positions[i] = box[axis] / 2 + (positions[i] - (low + high) / 2) * stretch;
  }
  return positions;
}

/** B_0 on top, a row for each layer, and the components that remain hanging below. @param {Cursor} cursor */
function byLayer(cursor) {
  const [width, height] = cursor.replay.box;
  const whole = hang(cursor);
  /** @param {number} vertex */
  const around = (vertex) => whole.order.filter((v) => whole.parent[v] === vertex || whole.parent[vertex] === v);
  const inTree = spreadByLeaves(whole).across;
  const rest = without(whole, cursor.layer, inTree);
  const { across } = spreadByLeaves(rest);

  /** @type {number[][]} */
  const layers = [];
  cursor.layer.forEach((layer, vertex) => layer && (layers[layer - 1] ??= []).push(vertex));
  const restRows = Math.min(rest.height, Math.max(4, layers.length));
  const gap = height / Math.max(1, layers.length + restRows);
  const positions = new Float64Array(2 * cursor.vertices);
  /** @param {number} vertex @param {number} row */
  const put = (vertex, row) =>
    positions.set([ROW_LABEL_WIDTH + across[vertex] * (width - ROW_LABEL_WIDTH), row * gap], 2 * vertex);

  for (const v of rest.order) put(v, layers.length + (rest.height ? (rest.depth[v] * restRows) / rest.height : 0));
  for (let row = layers.length - 1; row >= 0; row--) {
    const layer = layers[row];
    for (const vertex of layer) {
      const below = around(vertex).filter((other) => !cursor.layer[other] || cursor.layer[other] > row + 1);
      across[vertex] = below.length ? below.reduce((sum, v) => sum + across[v], 0) / below.length : inTree[vertex];
    }
    layer.sort((a, b) => across[a] - across[b]);
    layer.forEach((vertex, i) => {
      across[vertex] = (across[vertex] + (i + 0.5) / layer.length) / 2;
      put(vertex, row);
    });
  }
  untangle(positions, cursor, ROW_LABEL_WIDTH, width);
  const rows = layers.map((_, layer) => ({ y: layer * gap, layer }));
  return { positions, rows: [...rows, { y: layers.length * gap, layer: -1 }], curved: true };
}

/** The largest vertex radius that leaves most vertices clear of each other. @param {Float64Array} at @param {number[]} box */
export function roomyRadius(at, [width, height]) {
  const count = at.length / 2;
  if (count > 1000) return 0.16 * Math.sqrt((width * height) / count);
  const nearest = new Float64Array(count).fill(1e9);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const squared = (at[2 * a] - at[2 * b]) ** 2 + (at[2 * a + 1] - at[2 * b + 1]) ** 2;
      nearest[a] = Math.min(nearest[a], squared);
      nearest[b] = Math.min(nearest[b], squared);
    }
  }
  return Math.max(2, Math.min(14, 0.36 * Math.sqrt(nearest.sort()[count >> 2] ?? 1e9)));
}
