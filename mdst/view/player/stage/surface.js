/** Draws small graphs with vis-network, which holds the vertices and tree edges and handles zoom and drag. */

import { pairKey } from "../state/cursor.js";
import { edgeOpacity, growingEdges, paintPointers, paintUnderlay, strokeScale, strokeTree } from "../paint/edges.js";
import { paintOverlay } from "../paint/labels.js";
import { paintVertices, verticesInView } from "../paint/shapes.js";

/** @import {Camera, Drawing, DrawingHost, Picture} from "../types.js" */

// vis goes over all its edges several times whenever one changes, which in a larger graph makes a swap stutter.
const VIS_EDGES_UP_TO_VERTICES = 200;

/** @implements {Drawing} */
export class VisDrawing {
  /** @type {Picture | undefined} */
  #picture;
  /** @type {Map<number, number>} Each edge that vis holds, and its opacity. */
  #held = new Map();
  #style = "";

  /** @param {HTMLElement} surface @param {DrawingHost} host @param {any} vis */
  constructor(surface, host, vis) {
    this.surface = surface;
    this.host = host;
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    const ctxRenderer = () => ({}); // the vertices are painted afterwards, all at once
    this.network = new vis.Network(
      surface,
      { nodes: this.nodes, edges: this.edges },
      {
        autoResize: false,
        physics: false,
        layout: { improvedLayout: false, randomSeed: 1 },
        nodes: { shape: "custom", ctxRenderer },
        edges: { smooth: false, chosen: false },
        interaction: { selectConnectedEdges: false, zoomSpeed: 0.6 },
      },
    );
    surface.firstElementChild?.removeAttribute("tabindex");
    this.network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      this.#picture = host.picture(ctx);
      this.#onScreen(paintUnderlay);
      if (host.cursor().vertices > VIS_EDGES_UP_TO_VERTICES) this.#onScreen(strokeTree);
      this.#onScreen(paintPointers);
    });
    this.network.on("afterDrawing", () =>
      this.#onScreen((picture) => {
        const visible = verticesInView(picture);
        paintVertices(picture, visible);
        paintOverlay(picture, visible);
      }),
    );
    this.network.on("zoom", () => {
      this.#restyle();
      host.cameraMoved();
    });
    this.network.on("dragStart", () => surface.classList.add("mdst-dragging"));
    this.network.on("dragging", (/** @type {any} */ event) => this.#dragged(event.nodes, false));
    this.network.on("dragEnd", (/** @type {any} */ event) => {
      surface.classList.remove("mdst-dragging");
      this.#dragged(event.nodes, true);
      this.network.unselectAll();
    });
    this.network.on("click", (/** @type {any} */ event) => {
      this.network.unselectAll();
      host.clicked(event.pointer.DOM.x, event.pointer.DOM.y);
    });
  }

  /** @param {Float64Array} positions */
  place(positions) {
    const count = positions.length / 2;
    if (count < this.nodes.length) {
      this.edges.clear();
      this.#held.clear();
      this.nodes.remove(this.nodes.getIds().filter((/** @type {number} */ id) => id >= count));
    }
    this.nodes.update(
      Array.from({ length: count }, (_, id) => ({ id, x: positions[2 * id], y: positions[2 * id + 1] })),
    );
  }

  draw() {
    this.#handOverEdges();
    this.#restyle();
    this.network.body.emitter.emit("_requestRedraw");
  }

  #handOverEdges() {
    const { vertices, tree, edges, frame, witness, replay } = this.host.cursor();
    const growing = growingEdges(frame);
    const wanted = new Map();
    const changed = [];
    const offered = vertices <= VIS_EDGES_UP_TO_VERTICES ? edges : 0;
    for (let edge = 0; edge < offered; edge++) {
      if (!tree[edge]) continue;
      const [from, to] = [replay.ends[2 * edge], replay.ends[2 * edge + 1]];
      const id = pairKey(from, to);
      if (growing.includes(id)) continue;
      const opacity = edgeOpacity(witness, from, to);
      wanted.set(id, opacity);
      if (this.#held.get(id) !== opacity) changed.push({ id, from, to, color: { opacity } });
    }
    const gone = [...this.#held.keys()].filter((id) => !wanted.has(id));
    this.#held = wanted;
    if (gone.length) this.edges.remove(gone);
    if (changed.length) this.edges.update(changed);
  }

  getCamera() {
    return { ...this.network.getViewPosition(), scale: this.network.getScale() };
  }

  /** @param {Camera} camera */
  setCamera({ x, y, scale }) {
    this.network.moveTo({ position: { x, y }, scale });
    this.#restyle();
  }

  resize() {
    this.network.setSize("100%", "100%");
  }

  canvas() {
    this.network.redraw();
    return /** @type {HTMLCanvasElement} */ (this.surface.querySelector("canvas"));
  }

  destroy() {
    this.network.destroy();
  }

  /** vis scales sizes with the zoom. Undoing that lets zooming in pull crowded vertices apart. */
  #restyle() {
    const { host } = this;
    const scale = this.network.getScale();
    const radius = host.radiusAt(scale);
    const { strokes, colours } = host.theme();
    const options = {
      nodes: { size: Math.max(radius, 5) / scale },
      edges: {
        width: (strokes.tree.width * strokeScale(radius, host.zoom())) / scale,
        color: { color: colours[strokes.tree.colour], inherit: false },
      },
    };
    if (JSON.stringify(options) === this.#style) return;
    this.#style = JSON.stringify(options);
    this.network.setOptions(options);
  }

  /** @param {number[]} nodes @param {boolean} done */
  #dragged(nodes, done) {
    if (!nodes.length) return this.host.cameraMoved();
    const { x, y } = this.network.getPosition(nodes[0]);
    this.host.dragged(nodes[0], x, y, done);
  }

  /** @param {(picture: Picture) => void} paint */
  #onScreen(paint) {
    if (!this.#picture) return;
    const { ctx, width } = this.#picture;
    const ratio = ctx.canvas.width / width;
    ctx.save();
    ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
    paint(this.#picture);
    ctx.restore();
  }
}
