/** One component of a step's tree at a time, hung from a root. It works in flat arrays, to be quick at 50,000 vertices. */

export class Hung {
  /** @type {Int32Array[]} By distance from the root. */
  rows = [];
  count = 0;
  #starts;
  #around;

  /** @param {import("../state/cursor.js").Cursor} cursor */
  constructor({ vertices, edges, tree, degree, replay: { ends } }) {
    const starts = new Int32Array(vertices + 1);
    for (let vertex = 0; vertex < vertices; vertex++) starts[vertex + 1] = starts[vertex] + degree[vertex];
    const [around, next] = [new Int32Array(starts[vertices]), starts.slice()];
    for (let edge = 0; edge < edges; edge++) {
      if (!tree[edge]) continue;
      around[next[ends[2 * edge]]++] = ends[2 * edge + 1];
      around[next[ends[2 * edge + 1]]++] = ends[2 * edge];
    }
    this.#starts = starts;
    this.#around = around;
    this.order = new Int32Array(vertices);
    this.parent = new Int32Array(vertices);
    this.size = new Int32Array(vertices);
    this.backwards = new Uint8Array(vertices);
    // Room for the layouts to work in.
    this.wish = new Float64Array(vertices);
    this.along = new Float64Array(vertices);
    this.wedge = new Float64Array(vertices);
    this.filled = new Float64Array(vertices);
  }

  /** @param {number} root */
  hangFrom(root) {
    const { order, parent, size } = this;
    const [starts, around] = [this.#starts, this.#around];
    order[0] = parent[root] = root;
    this.rows = [];
    let count = 1;
    for (let done = 0; done < count; ) {
      const stop = count;
      this.rows.push(order.subarray(done, stop));
      for (; done < stop; done++) {
        const vertex = order[done];
        size[vertex] = 1;
        for (let slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
          if (around[slot] === parent[vertex]) continue;
          parent[around[slot]] = vertex;
          order[count++] = around[slot];
        }
      }
    }
    for (let i = count - 1; i > 0; i--) size[parent[order[i]]] += size[order[i]];
    this.count = count;
  }

  centroid() {
    let i = this.count - 1;
    while (2 * this.size[this.order[i]] <= this.count) i--;
    return this.order[i];
  }

  /** Levels for about half of the root's branches, the root, and levels for the others; and the root's place. */
  bothWays() {
    const { rows, parent, size, backwards } = this;
    let balance = 0;
    for (const child of [...rows[1]].sort((a, b) => size[b] - size[a])) {
      backwards[child] = Number(balance > 0);
      balance += balance > 0 ? -size[child] : size[child];
    }
    /** @type {number[][][]} */
    const [after, before] = [[], []];
    for (let depth = 1; depth < rows.length; depth++) {
      for (let i = 0; i < rows[depth].length; i++) {
        const vertex = rows[depth][i];
        if (depth > 1) backwards[vertex] = backwards[parent[vertex]];
        ((backwards[vertex] ? before : after)[depth - 1] ??= []).push(vertex);
      }
    }
    return { rows: before.reverse().concat([[rows[0][0]]], after), middle: before.length };
  }
}
