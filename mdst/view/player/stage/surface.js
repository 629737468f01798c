/** The canvas. vis-network supplies the gestures: panning, zooming by wheel or pinch, and dragging a vertex. */

/** @import {Camera} from "../types.js" */
/**
 * @typedef {object} SurfaceHost
 * @property {(ctx: CanvasRenderingContext2D) => void} paint In CSS pixels.
 * @property {() => void} cameraMoved
 * @property {(vertex: number, x: number, y: number, done: boolean) => void} dragged
 * @property {(x: number, y: number) => void} clicked
 */

export class Surface {
  /** @type {Float64Array | undefined} */
  #handles;
  #reach = 0;

  /** @param {HTMLElement} element @param {SurfaceHost} host @param {any} vis */
  constructor(element, host, vis) {
    this.host = host;
    this.nodes = new vis.DataSet();
    this.network = new vis.Network(
      element,
      { nodes: this.nodes },
      {
        autoResize: false,
        physics: false,
        layout: { improvedLayout: false, randomSeed: 1 },
        nodes: { shape: "custom", ctxRenderer: () => ({}) }, // they are handles only: the painters draw the vertices
        interaction: { zoomSpeed: 0.6 },
      },
    );
    element.firstElementChild?.removeAttribute("tabindex");
    this.canvas = /** @type {HTMLCanvasElement} */ (element.querySelector("canvas"));
    this.network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      const ratio = this.canvas.width / this.canvas.clientWidth;
      if (!Number.isFinite(ratio)) return;
      ctx.save();
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      host.paint(ctx);
      ctx.restore();
    });
    this.network.on("zoom", () => host.cameraMoved());
    this.network.on("dragStart", () => element.classList.add("mdst-dragging"));
    this.network.on("dragging", (/** @type {any} */ event) => this.#dragged(event.nodes, false));
    this.network.on("dragEnd", (/** @type {any} */ event) => {
      element.classList.remove("mdst-dragging");
      this.#dragged(event.nodes, true);
      this.network.unselectAll();
    });
    this.network.on("click", (/** @type {any} */ event) => {
      this.network.unselectAll();
      host.clicked(event.pointer.DOM.x, event.pointer.DOM.y);
    });
  }

  /** @returns {Camera} */
  get camera() {
    return { ...this.network.getViewPosition(), scale: this.network.getScale() };
  }

  set camera({ x, y, scale }) {
    this.network.moveTo({ position: { x, y }, scale });
  }

  /** Let vertices be dragged from these places, or none. @param {Float64Array | undefined} at @param {number} reach */
  setHandles(at, reach) {
    if (reach !== this.#reach && at) this.network.setOptions({ nodes: { size: (this.#reach = reach) } });
    if (at === this.#handles) return;
    this.#handles = at;
    const count = (at?.length ?? 0) / 2;
    this.nodes.remove(this.nodes.getIds().filter((/** @type {number} */ id) => id >= count));
    if (at) this.nodes.update(Array.from({ length: count }, (_, id) => ({ id, x: at[2 * id], y: at[2 * id + 1] })));
  }

  paintSoon() {
    this.network.body.emitter.emit("_requestRedraw");
  }

  paintNow() {
    this.network.redraw();
  }

  resize() {
    this.network.setSize("100%", "100%");
  }

  destroy() {
    this.network.destroy();
  }

  /** @param {number[]} nodes @param {boolean} done */
  #dragged(nodes, done) {
    if (!nodes.length) return this.host.cameraMoved();
    const { x, y } = this.network.getPosition(nodes[0]);
    this.host.dragged(nodes[0], x, y, done);
  }
}
