/** Slides vertices along their rows until no tree edge runs through a vertex that is not one of its ends. */

const UP_TO_VERTICES = 50;
const CLEARANCE = 26;
const ROW_GAP = 48;
const SHIFTS = [-64, -40, -24, -12, 12, 24, 40, 64];

/** @param {Float64Array} at @param {import("../state/cursor.js").Cursor} cursor @param {number} left @param {number} right */
export function untangle(at, { vertices, tree, replay: { ends } }, left, right) {
  if (vertices > UP_TO_VERTICES) return;
  const edges = [...tree.keys()].filter((edge) => tree[edge]).map((edge) => [ends[2 * edge], ends[2 * edge + 1]]);

  /** @param {number} vertex @param {number} u @param {number} v */
  const graze = (vertex, u, v) => {
    if (vertex === u || vertex === v) return 0;
    const [dx, dy] = [at[2 * v] - at[2 * u], at[2 * v + 1] - at[2 * u + 1]];
    const [px, py] = [at[2 * vertex] - at[2 * u], at[2 * vertex + 1] - at[2 * u + 1]];
    const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    return Math.max(0, CLEARANCE - Math.hypot(px - along * dx, py - along * dy)) ** 2;
  };
  /** @param {number} vertex */
  const trouble = (vertex) => {
    let sum = 0;
    for (const [u, v] of edges) {
      sum += graze(vertex, u, v);
      if (u === vertex || v === vertex) for (let other = 0; other < vertices; other++) sum += graze(other, u, v);
    }
    for (let other = 0; other < vertices; other++) {
      const gap = Math.hypot(at[2 * other] - at[2 * vertex], at[2 * other + 1] - at[2 * vertex + 1]);
      if (other !== vertex) sum += Math.max(0, ROW_GAP - gap) ** 2;
    }
    return sum;
  };

  for (let pass = 0; pass < 6; pass++) {
    for (let vertex = 0; vertex < vertices; vertex++) {
      const start = at[2 * vertex];
      let [best, least] = [start, trouble(vertex)];
      for (const shift of least ? SHIFTS : []) {
        at[2 * vertex] = Math.max(left, Math.min(right, start + shift));
        const cost = trouble(vertex) + Math.abs(shift) / 4;
        if (cost < least) [best, least] = [at[2 * vertex], cost];
      }
      at[2 * vertex] = best;
    }
  }
}
