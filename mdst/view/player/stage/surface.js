/** The canvas. vis-network supplies the gestures that move the camera: panning, and zooming by wheel or pinch. */

/** @import {Camera} from "../types.js" */
/**
 * @typedef {object} SurfaceHost
 * @property {(ctx: CanvasRenderingContext2D) => void} paint In CSS pixels.
 * @property {() => void} cameraMoved
 */

export class Surface {
  #pans = true;

  /** @param {HTMLElement} element @param {SurfaceHost} host @param {any} vis */
  constructor(element, host, vis) {
    this.network = new vis.Network(
      element,
      {},
      {
        autoResize: false,
        physics: false,
        layout: { improvedLayout: false, randomSeed: 1 },
        interaction: { zoomSpeed: 0.6 },
      },
    );
    element.firstElementChild?.removeAttribute("tabindex");
    this.canvas = /** @type {HTMLCanvasElement} */ (element.querySelector("canvas"));
    this.network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      const ratio = this.canvas.width / this.canvas.clientWidth;
      if (!Number.isFinite(ratio)) return;
      this.canvas.style.touchAction = this.#zoomed ? "none" : "pan-y";
      ctx.save();
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      host.paint(ctx);
      ctx.restore();
    });
    this.network.on("zoom", () => host.cameraMoved());
    for (const event of ["dragging", "dragEnd"]) this.network.on(event, () => this.#pans && host.cameraMoved());
  }

  /** @returns {Camera} */
  get camera() {
    return { ...this.network.getViewPosition(), scale: this.network.getScale() };
  }

  set camera({ x, y, scale }) {
    this.network.moveTo({ position: { x, y }, scale });
  }

  get #zoomed() {
    return this.network.getScale() > 1.01;
  }

  /**
   * Decide whether the press that begins may pan. Until it has zoomed in, a finger scrolls the page instead.
   * @param {boolean} finger @param {boolean} holding Whether it is on a vertex that can be dragged.
   */
  pressed(finger, holding) {
    const pans = !holding && (!finger || this.#zoomed);
    if (pans !== this.#pans) this.network.setOptions({ interaction: { dragView: (this.#pans = pans) } });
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
}
