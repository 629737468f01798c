/** Draws large trees on a plain canvas, where vis-network would take seconds a step. */

import { element, freshContext } from "../dom.js";
import { paintPointers, paintUnderlay, strokeTree } from "../paint/edges.js";
import { paintOverlay } from "../paint/labels.js";
import { paintVertices, verticesInView, withRoom } from "../paint/shapes.js";
import { Raster } from "../paint/raster.js";

/** @import {Camera, Drawing, DrawingHost, Picture} from "../types.js" */

const MOST_SHAPES = 1000;
const SHAPES_WHEN_CROWDED = 200;
const MOST_WITNESS_SHAPES = 40;

/** @implements {Drawing} */
export class CanvasDrawing {
  #camera = { x: 0, y: 0, scale: 1 };
  #raster = new Raster();
  #request = 0;

  /** @param {HTMLElement} surface @param {DrawingHost} host */
  constructor(surface, host) {
    this.host = host;
    this.element = surface.appendChild(element("canvas"));
    this.element.addEventListener("wheel", (event) => this.#zoom(event), { passive: false });
    this.element.addEventListener("pointerdown", (event) => this.element.setPointerCapture(event.pointerId));
    this.element.addEventListener("pointermove", (event) => {
      if (!event.buttons) return;
      const { x, y, scale } = this.#camera;
      this.setCamera({ x: x - event.movementX / scale, y: y - event.movementY / scale, scale });
      host.cameraMoved();
    });
  }

  place() {
    this.draw();
  }

  draw() {
    this.#request ||= requestAnimationFrame(() => this.#paint());
  }

  getCamera() {
    return this.#camera;
  }

  /** @param {Camera} camera */
  setCamera(camera) {
    this.#camera = camera;
    this.draw();
  }

  resize() {
    this.draw();
  }

  canvas() {
    this.#paint();
    return this.element;
  }

  destroy() {
    cancelAnimationFrame(this.#request);
    this.element.remove();
  }

  #paint() {
    this.#request = 0;
    if (!this.element.clientWidth || !this.element.clientHeight) return;
    paintWhole(this.host.picture(freshContext(this.element)), this.#raster);
  }

  /** @param {WheelEvent} event */
  #zoom(event) {
    event.preventDefault();
    const { x, y, scale } = this.#camera;
    const next = Math.max(0.2, Math.min(400, scale * Math.exp(-event.deltaY / 400)));
    const [dx, dy] = [event.offsetX - this.element.clientWidth / 2, event.offsetY - this.element.clientHeight / 2];
    this.setCamera({ x: x + dx / scale - dx / next, y: y + dy / scale - dy / next, scale: next });
    this.host.cameraMoved();
  }
}

/** @param {Picture} picture @param {Raster} [raster] For speed, where the picture is crowded. */
export function paintWhole(picture, raster) {
  const visible = verticesInView(picture);
  const crowded = visible.length > MOST_SHAPES;
  paintUnderlay(picture);
  if (crowded && raster) raster.paintTree(picture);
  else strokeTree(picture);
  paintPointers(picture);
  if (crowded) paintDots(picture, visible);
  const shapes = crowded ? standingOut(picture, visible) : visible;
  paintVertices(picture, shapes);
  paintOverlay(picture, shapes);
}

/** The busiest vertices that have room, and a small witness. @param {Picture} picture @param {number[]} visible */
function standingOut(picture, visible) {
  const { cursor } = picture;
  const { degree, witness, frame, replay } = cursor;
  let [least, count] = [frame.delta + 1, 0];
  for (const [value, vertices] of [...replay.histograms[frame.histogram]].reverse()) {
    count += (vertices * visible.length) / cursor.vertices;
    if (count > SHAPES_WHEN_CROWDED) break;
    least = value;
  }
  const inWitness = visible.filter((vertex) => witness[vertex]);
  const busy = visible.filter((vertex) => degree[vertex] >= least && !witness[vertex]);
  return withRoom(picture, busy, inWitness.length <= MOST_WITNESS_SHAPES ? inWitness : []);
}

/** Every vertex of S_k or of the witness gets at least a dot, so that none goes unseen. @param {Picture} picture @param {number[]} visible */
function paintDots({ ctx, cursor, theme, at }, visible) {
  const look = cursor.showsWitness ? "witness" : "high";
  const k = cursor.frame.k ?? Infinity;
  const chosen = visible.filter((vertex) => cursor.witness[vertex] || cursor.degree[vertex] >= k);
  const side = chosen.length > 2000 ? 1.5 : 3;
  ctx.fillStyle = theme.colours[theme.shapes[look].fill];
  for (const vertex of chosen) ctx.fillRect(at[2 * vertex] - side / 2, at[2 * vertex + 1] - side / 2, side, side);
}
