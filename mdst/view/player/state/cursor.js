/** The state at one step of a replay. Moving applies the frames' XOR masks, which work in both directions. */

/** @import {Channel, Replay} from "../types.js" */

export const [LAYER_EDGE, TAGGED_EDGE] = [1, 2];

/** One number for an edge's two ends, in either order. @param {number} u @param {number} v */
export const pairKey = (u, v) => Math.min(u, v) * 2 ** 16 + Math.max(u, v);

export class Cursor {
  /** @param {Replay} replay */
  constructor(replay, step = 0) {
    this.replay = replay;
    this.step = -1;
    this.vertices = replay.positions.length / 2;
    this.edges = replay.ends.length / 2;
    this.tree = new Int32Array(this.edges);
    this.note = new Int32Array(this.edges);
    this.marked = new Int32Array(this.vertices);
    this.tagged = new Int32Array(this.vertices);
    this.layer = new Int32Array(this.vertices);
    this.component = new Int32Array(this.vertices);
    this.witness = new Int32Array(this.vertices);
    this.degree = new Int32Array(this.vertices);
    /** The same at two steps only if no swap lies between them. */
    this.treeVersion = 0;
    this.moveTo(step);
  }

  get frame() {
    return this.replay.frames[this.step];
  }

  get lastStep() {
    return this.replay.frames.length - 1;
  }

  get showsWitness() {
    return this.witness.includes(1);
  }

  /** @param {number} step */
  moveTo(step) {
    const target = Math.max(0, Math.min(this.lastStep, Math.round(step) || 0));
    while (this.step < target) this.#flip(++this.step, 1);
    while (this.step > target) this.#flip(this.step--, -1);
  }

  /** The nearest step in this direction at which the given step size halts. @param {number} direction @param {number} size */
  nextStop(direction, size) {
    let step = this.step + direction;
    while (step > 0 && step < this.lastStep && this.replay.frames[step].stop < size) step += direction;
    return step;
  }

  /** The name of a vertex's shape in the looks. @param {number} vertex */
  lookOf(vertex) {
    if (this.witness[vertex]) return "witness";
    if (this.degree[vertex] >= (this.frame.k ?? Infinity)) return "high";
    return this.marked[vertex] ? "marked" : "plain";
  }

  /** Whether a vertex has degree Δ while there is no k to be judged by. @param {number} vertex */
  isBusiest(vertex) {
    return this.frame.k === null && this.degree[vertex] === this.frame.delta && this.frame.delta > 2;
  }

  /** @param {number} step @param {number} direction */
  #flip(step, direction) {
    const { changes } = this.replay.frames[step];
    for (const [channel, [positions, masks]] of Object.entries(changes)) {
      const values = this[/** @type {Channel} */ (channel)];
      for (let i = 0; i < positions.length; i++) values[positions[i]] ^= masks[i];
    }
    if (!changes.tree) return;
    this.treeVersion += direction;
    for (const edge of changes.tree[0]) {
      const change = this.tree[edge] ? 1 : -1;
      const [u, v] = [this.replay.ends[2 * edge], this.replay.ends[2 * edge + 1]];
      this.degree[u] += change;
      this.degree[v] += change;
    }
  }
}
