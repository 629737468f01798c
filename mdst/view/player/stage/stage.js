/** The graph's place on screen: it owns the positions and the camera, and picks the drawing that suits the size. */

import { arrange, basisOf, roomyRadius } from "../arrange/arrangements.js";
import { CanvasDrawing, paintWhole } from "./canvas-drawing.js";
import { element, reducedMotion } from "../dom.js";
import { showHubs } from "./hubs.js";
import { edgeAt, vertexAt } from "./picking.js";
import { Tooltip } from "./tooltip.js";
import { VisDrawing } from "./surface.js";

/** @import {Arrangement, Camera, Drawing, DrawingHost, Pick, Picture, Theme} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */
/** @import {Placement} from "../arrange/arrangements.js" */
/**
 * @typedef {object} StageView What the user has chosen, which outlives a step, a rerun and a page switch.
 * @property {string} graphId
 * @property {Arrangement} arrangement
 * @property {boolean} follow Arrange again whenever the arrangement goes out of date.
 * @property {Camera | null} camera Null until the user zooms or pans.
 * @property {Partial<Record<Arrangement, Placement & {basis: string, radius: number}>>} placements
 */

const MARGIN = 34;
const LARGEST_RADIUS = 15;

export class Stage {
  /** @type {Drawing | undefined} */
  drawing;
  /** @type {Picture | undefined} */
  #picture;
  #swapBegan = 0;
  #swapTakes = 0;
  #animation = 0;
  #hovered = -1;
  #found = -1;
  #zoom = 1;
  #surface = element("div", { class: "mdst-surface", role: "img", "aria-label": "The graph and its spanning tree" });
  #tooltip = new Tooltip();
  element = element("div", { class: "mdst-stage" }, this.#surface, this.#tooltip.element);

  /**
   * @param {Cursor} cursor @param {Theme} theme @param {any} vis
   * @param {{changed: () => void, picked: (pick: Pick) => void}} listener
   */
  constructor(cursor, theme, vis, listener) {
    this.cursor = cursor;
    this.theme = theme;
    this.listener = listener;
    this.view = Stage.#freshView(cursor);
    if (cursor.replay.drawing === "vis") this.drawing = new VisDrawing(this.#surface, this.#host(), vis);
    if (cursor.replay.drawing === "canvas") this.drawing = new CanvasDrawing(this.#surface, this.#host());
    this.#surface.addEventListener("pointermove", (event) => {
      const { left, top } = this.#surface.getBoundingClientRect();
      this.#hovered =
        this.#picture && !event.buttons ? vertexAt(this.#picture, event.clientX - left, event.clientY - top) : -1;
      this.#showTooltip();
    });
    this.#surface.addEventListener("pointerleave", () => {
      this.#hovered = -1;
      this.#showTooltip();
    });
    this.observer = new ResizeObserver(() => this.#resized());
    this.observer.observe(this.#surface);
  }

  /** @param {Cursor} cursor @returns {StageView} */
  static #freshView({ replay }) {
    const { graphId, arrangement, drawing } = replay;
    // Thousands of swaps would tangle a large tree that stayed as it was first arranged.
    return { graphId, arrangement, follow: drawing === "canvas", camera: null, placements: {} };
  }

  /** Whether the vertices stand where an earlier step put them. */
  get outdated() {
    return this.placement.basis !== basisOf(this.view.arrangement, this.cursor);
  }

  get placement() {
    const { arrangement, placements } = this.view;
    if (!placements[arrangement]) {
      const made = arrange(arrangement, this.cursor);
      const radius = roomyRadius(made.positions, this.cursor.replay.box);
      placements[arrangement] = { ...made, radius, basis: basisOf(arrangement, this.cursor) };
    }
    return placements[arrangement];
  }

  /** @param {Cursor} cursor @param {StageView} [view] Used if it is of the same graph. @param {boolean} [keepCamera] */
  load(cursor, view, keepCamera = false) {
    this.cursor = cursor;
    this.#hovered = this.#found = -1;
    const camera = keepCamera ? this.view.camera : null;
    this.view = view?.graphId === cursor.replay.graphId ? view : { ...Stage.#freshView(cursor), camera };
    this.drawing?.place(this.placement.positions);
    this.#aim();
  }

  /** @param {Arrangement} arrangement */
  arrange(arrangement) {
    if (arrangement !== this.view.arrangement) this.view.camera = null;
    this.view.arrangement = arrangement;
    if (this.outdated) delete this.view.placements[arrangement];
    this.drawing?.place(this.placement.positions);
    this.#aim();
    this.drawing?.draw();
  }

  /** Draw the cursor's step. @param {number} swapTakes Milliseconds for a swap's animation; 0 for none. */
  show(swapTakes) {
    if (!this.drawing) return showHubs(this.#surface, this.cursor);
    if (this.view.follow && this.outdated) this.arrange(this.view.arrangement);
    const swaps = this.cursor.frame.kind === "Swapped" && !reducedMotion();
    [this.#swapBegan, this.#swapTakes] = [performance.now(), swaps ? swapTakes : 0];
    cancelAnimationFrame(this.#animation);
    const tick = () => {
      this.drawing?.draw();
      if (performance.now() < this.#swapBegan + this.#swapTakes) this.#animation = requestAnimationFrame(tick);
    };
    tick();
  }

  /** @param {number} factor 0 to see the whole graph again. */
  zoomBy(factor) {
    const camera = this.drawing?.getCamera();
    this.#moveCamera(camera && factor ? { ...camera, scale: camera.scale * factor } : null);
  }

  /** @param {number} dx @param {number} dy In screen pixels. */
  panBy(dx, dy) {
    const camera = this.drawing?.getCamera();
    if (camera) this.#moveCamera({ ...camera, x: camera.x + dx / camera.scale, y: camera.y + dy / camera.scale });
  }

  /** Ring a vertex and bring it close enough to read. @param {number} vertex -1 for none. */
  reveal(vertex) {
    this.#found = vertex;
    const { positions, radius } = this.placement;
    const crowded = vertex >= 0 && (radius < 8 || this.view.camera);
    if (crowded)
      this.#moveCamera({ x: positions[2 * vertex], y: positions[2 * vertex + 1], scale: Math.max(1, 9 / radius) });
    this.drawing?.draw();
  }

  /** @param {number} vertex Where it is on the page. */
  locate(vertex) {
    const { left, top } = this.#surface.getBoundingClientRect();
    const at = this.#picture?.at ?? [];
    return { x: left + at[2 * vertex], y: top + at[2 * vertex + 1] };
  }

  canvas() {
    return this.drawing?.canvas();
  }

  /** Paint the picture again on another canvas, which may have more pixels. @param {CanvasRenderingContext2D} ctx */
  paintSharp(ctx) {
    if (this.#picture) paintWhole({ ...this.#picture, ctx, progress: 1 });
  }

  destroy() {
    cancelAnimationFrame(this.#animation);
    this.observer.disconnect();
    this.drawing?.destroy();
  }

  /** @param {Camera | null} camera */
  #moveCamera(camera) {
    this.view.camera = camera;
    this.#aim();
    this.drawing?.draw();
  }

  #resized() {
    if (!this.#surface.clientWidth) return;
    this.#zoom = Number.parseFloat(getComputedStyle(this.element).fontSize) / 15;
    this.drawing?.resize();
    this.#aim();
    this.drawing?.canvas(); // paint before the browser does, so that resizing never shows a blank
  }

  #aim() {
    const [width, height] = this.cursor.replay.box;
    const margin = 2 * MARGIN * this.#zoom;
    const { clientWidth, clientHeight } = this.#surface;
    const scale = Math.max(0.05, Math.min((clientWidth - margin) / width, (clientHeight - margin) / height));
    this.drawing?.setCamera(this.view.camera ?? { x: width / 2, y: height / 2, scale });
  }

  #showTooltip() {
    this.#tooltip.show(this.#picture, this.#hovered >= 0 ? this.#hovered : this.#found);
  }

  /** @param {number} scale */
  #radiusAt(scale) {
    return Math.min(LARGEST_RADIUS * this.#zoom, this.placement.radius * scale);
  }

  /** @param {CanvasRenderingContext2D} ctx @returns {Picture} */
  #takePicture(ctx) {
    const { x, y, scale } = this.drawing?.getCamera() ?? { x: 0, y: 0, scale: 1 };
    const { clientWidth: width, clientHeight: height } = this.#surface;
    const { positions, rows, curved } = this.placement;
    const at = new Float64Array(positions.length);
    for (let i = 0; i < at.length; i += 2) {
      at[i] = (positions[i] - x) * scale + width / 2;
      at[i + 1] = (positions[i + 1] - y) * scale + height / 2;
    }
    const { cursor, theme } = this;
    this.#picture = {
      ...{ ctx, cursor, theme, at, width, height, curved },
      radius: this.#radiusAt(scale),
      zoom: this.#zoom,
      progress: this.#swapTakes ? Math.min(1, (performance.now() - this.#swapBegan) / this.#swapTakes) : 1,
      rows: this.outdated ? [] : rows.map((row) => ({ ...row, y: (row.y - y) * scale + height / 2 })),
      found: this.#found,
    };
    this.#showTooltip();
    return this.#picture;
  }

  /** @param {number} x @param {number} y */
  #clicked(x, y) {
    if (!this.#picture || !this.drawing) return;
    const vertex = vertexAt(this.#picture, x, y);
    if (vertex >= 0) return this.listener.picked({ vertex });
    const edge = edgeAt(this.#picture, x, y);
    if (edge) return this.listener.picked({ edge });
    const camera = this.drawing.getCamera();
    const { width, height } = this.#picture;
    this.listener.picked({
      point: [camera.x + (x - width / 2) / camera.scale, camera.y + (y - height / 2) / camera.scale],
    });
  }

  /** @returns {DrawingHost} */
  #host() {
    return {
      picture: (ctx) => this.#takePicture(ctx),
      radiusAt: (scale) => this.#radiusAt(scale),
      zoom: () => this.#zoom,
      cursor: () => this.cursor,
      theme: () => this.theme,
      clicked: (x, y) => this.#clicked(x, y),
      cameraMoved: () => {
        this.view.camera = this.drawing?.getCamera() ?? null;
      },
      dragged: (vertex, x, y, done) => {
        this.placement.positions.set([x, y], 2 * vertex);
        if (!done) return;
        this.listener.picked({ moved: vertex, point: [x, y] });
        this.listener.changed();
      },
    };
  }
}
