/** The graph's place on screen: it keeps the user's choices of view, zoom and positions, and moves from shot to shot. */

import { boxOnStage } from "../arrange/places.js";
import { element, reducedMotion } from "../dom.js";
import { paintPicture } from "../paint/picture.js";
import { Raster } from "../paint/raster.js";
import { Joining, Moving } from "./drags.js";
import { Gestures } from "./gestures.js";
import { Glide } from "./glide.js";
import { showHubs } from "./hubs.js";
import { pickAt, spotOf, vertexAt } from "./picking.js";
import { seenOf } from "./seen.js";
import { Shot } from "./shot.js";
import { Surface } from "./surface.js";
import { Tooltip } from "./tooltip.js";

/** @import {Camera, Label, Pick, Picture, Room, Sight, Theme, Tool, ViewName} from "../types.js" */
/** @import {Pointing} from "./gestures.js" */
/** @import {Cursor} from "../state/cursor.js" */
/**
 * @typedef {object} StageView What the user has chosen, which outlives a step, a rerun and a page switch.
 * @property {string} graphId
 * @property {ViewName | null} chosen Null lets each step choose.
 * @property {Partial<Record<ViewName, Camera>>} cameras For the views in which the user has zoomed or panned.
 * @property {Float64Array} positions Of the drawn view, in the replay's box.
 *
 * @typedef {object} StageListener
 * @property {() => void} changed
 * @property {(pick: Pick) => void} picked
 * @property {(picture: Picture | undefined, labels: Label[]) => void} painted
 */

export const USUAL_GLIDE = 500; // milliseconds
const USUAL_STAGE = [800, 520]; // type and strokes grow on a larger one

export class Stage {
  /** @type {Picture | undefined} */
  picture;
  /** Whether the last paint was the end of any glide or swap. */
  resting = false;
  /** @type {Tool} What dragging a vertex does. Only the Editor changes it. */
  tool = "move";
  /** @type {Joining | undefined} */
  #joining;
  /** @type {Label[]} */
  #labels = [];
  /** @type {Glide | undefined} */
  #glide;
  /** @type {Room} */
  #room = { width: USUAL_STAGE[0], height: USUAL_STAGE[1], zoom: 1 };
  #swap = { began: 0, takes: 0 };
  #more = false;
  #measured = false;
  #hovered = -1;
  #found = -1;
  #raster = new Raster();
  #holder = element("div", { class: "mdst-surface", role: "img", "aria-label": "The graph and its spanning tree" });
  #hubs = element("div", { class: "mdst-hubs", hidden: "" });
  #excuse = element("div", { class: "mdst-excuse", hidden: "" });
  #tooltip = new Tooltip();
  element = element("div", { class: "mdst-stage" }, this.#holder, this.#hubs, this.#excuse, this.#tooltip.element);

  /** @param {Cursor} cursor @param {Theme} theme @param {any} vis @param {StageListener} listener */
  constructor(cursor, theme, vis, listener) {
    this.cursor = cursor;
    this.theme = theme;
    this.listener = listener;
    this.view = Stage.#freshView(cursor);
    this.shot = new Shot(cursor, this.#room, this.view);
    this.surface = new Surface(
      this.#holder,
      {
        paint: (ctx) => this.#paint(ctx),
        cameraMoved: () => this.#moveCamera(this.surface.camera),
      },
      vis,
    );
    this.gestures = new Gestures(this.#holder, {
      grab: (at, shift) => this.#grab(at, shift),
      tapped: (at) => this.#tapped(at),
      pressed: (finger, holding) => this.surface.pressed(finger, holding),
    });
    this.#holder.addEventListener("pointermove", ({ offsetX, offsetY, buttons }) =>
      this.#hover(this.picture && !buttons ? vertexAt(this.picture, offsetX, offsetY) : -1),
    );
    this.#holder.addEventListener("pointerleave", () => this.#hover(-1));
    this.observer = new ResizeObserver(() => this.#resized());
    this.observer.observe(this.#holder);
  }

  /** @param {Cursor} cursor @returns {StageView} */
  static #freshView({ replay }) {
    return { graphId: replay.graphId, chosen: null, cameras: {}, positions: Float64Array.from(replay.positions) };
  }

  /** @param {Cursor} cursor @param {StageView} [view] Used if it is of the same graph. @param {boolean} [board] */
  load(cursor, view, board = false) {
    if (!board) this.gestures.cancel();
    const anotherSketch = cursor.replay.editing?.opened !== this.cursor.replay.editing?.opened;
    this.cursor = cursor;
    this.#hovered = this.#found = -1;
    this.picture = undefined;
    const { chosen, cameras } = this.view;
    const fresh = { ...Stage.#freshView(cursor), ...(board && { chosen, cameras: anotherSketch ? {} : cameras }) };
    // In the Editor, Python alone knows where the vertices are.
    this.view = view?.graphId === cursor.replay.graphId && !cursor.replay.editing ? view : fresh;
  }

  /** @param {ViewName | null} view Null to let each step choose. */
  choose(view) {
    this.view.chosen = view === "drawn" && !this.cursor.replay.whole ? "tree" : view;
    this.show(USUAL_GLIDE);
    this.listener.changed();
  }

  /**
   * Show the cursor's step.
   * @param {number} takes Milliseconds in which to get there. @param {{swaps?: boolean, sight?: Sight, more?: boolean}} [how] With `more`, another step follows at once.
   */
  show(takes, { swaps = false, sight, more = false } = {}) {
    this.#more = more;
    const [before, last] = [this.shot, this.picture];
    const shot = (this.shot = new Shot(this.cursor, this.#room, this.view, sight, last && before));
    const moving = takes > 0 && !reducedMotion();
    this.#aim();
    this.#swap = { began: performance.now(), takes: moving && swaps ? takes : 0 };
    this.#glide = moving && last ? new Glide(last, shot.through(this.surface.camera), shot.vertices, takes) : undefined;
    if (shot.layout !== before.layout && (shot.diagram || before.diagram)) this.#glide?.fadeOut(this.surface.canvas);
    this.#excuse.hidden = !shot.excuse;
    this.#excuse.textContent = shot.excuse;
    this.#hubs.hidden = Boolean(shot.diagram) || this.cursor.replay.whole;
    if (!this.#hubs.hidden) showHubs(this.#hubs, this.cursor);
    this.resting = false;
    this.surface.paintSoon();
  }

  /** @param {number} factor 0 to see the whole graph again. */
  zoomBy(factor) {
    const { camera } = this.surface;
    this.#moveCamera(factor ? { ...camera, scale: camera.scale * factor } : undefined);
  }

  /** @param {number} dx @param {number} dy In screen pixels. */
  panBy(dx, dy) {
    const { x, y, scale } = this.surface.camera;
    this.#moveCamera({ x: x + dx / scale, y: y + dy / scale, scale });
  }

  /** Ring a vertex and bring it close enough to read. @param {number} vertex -1 for none. */
  reveal(vertex) {
    this.#found = vertex;
    if (vertex >= 0 && this.picture && !spotOf(this.picture, vertex)) this.choose(this.cursor.replay.home);
    const { places, layout, diagram } = this.shot;
    const wanted = (this.theme.sizes.roomyRadius + 1) / places.radius;
    if (vertex >= 0 && !diagram && (wanted > 1 || this.view.cameras[layout]))
      this.#moveCamera({ x: places.at[2 * vertex], y: places.at[2 * vertex + 1], scale: Math.max(1, wanted) });
    this.surface.paintSoon();
  }

  /** @param {number} vertex Where it is on the page. */
  locate(vertex) {
    const { left, top } = this.#holder.getBoundingClientRect();
    const spot = this.picture && spotOf(this.picture, vertex);
    return spot && { x: left + spot.x, y: top + spot.y };
  }

  /** The point of the replay's box that is under the pointer, or at the rim if it has left. @param {Pointing} at */
  inBox({ x, y }) {
    const [{ camera }, { width, height }] = [this.surface, this.#room];
    const { back } = boxOnStage(this.cursor.replay, this.#room);
    /** @param {number} value @param {number} side */
    const offCentre = (value, side) => (Math.max(0, Math.min(side, value)) - side / 2) / camera.scale;
    /** @type {[number, number]} */
    const point = [back(camera.x + offCentre(x, width), 0), back(camera.y + offCentre(y, height), 1)];
    return point;
  }

  /** Move a vertex of the drawn view. @param {number} vertex @param {[number, number]} point In the replay's box. */
  put(vertex, point) {
    const { onto } = boxOnStage(this.cursor.replay, this.#room);
    this.view.positions.set(point, 2 * vertex);
    if (this.shot.layout === "drawn") this.shot.places.at.set(point.map(onto), 2 * vertex);
    this.surface.paintSoon();
  }

  /** @param {Joining | undefined} joining The edge that is being drawn. */
  preview(joining) {
    this.#joining = joining;
    this.surface.paintSoon();
  }

  /** The picture, even if a replay has been loaded since the last paint. */
  currentPicture() {
    if (!this.picture) this.surface.paintNow();
    return this.picture;
  }

  seen() {
    return seenOf(this.picture, this.#labels);
  }

  canvas() {
    this.surface.paintNow();
    return this.surface.canvas;
  }

  /** Paint the picture again on another canvas, which may have more pixels. @param {CanvasRenderingContext2D} ctx */
  paintSharp(ctx) {
    const { camera } = this.surface;
    paintPicture(ctx, this.theme, this.shot.picture(this.shot.through(camera), camera, this.#found), 1);
  }

  destroy() {
    this.observer.disconnect();
    this.surface.destroy();
  }

  /** @param {CanvasRenderingContext2D} ctx */
  #paint(ctx) {
    const [{ shot }, { camera }, glide] = [this, this.surface, this.#glide];
    const glided = glide?.progress ?? 1;
    const swapped = this.#swap.takes ? Math.min(1, (performance.now() - this.#swap.began) / this.#swap.takes) : 1;
    const at = shot.through(camera);
    glide?.holdBack(at, glided);
    this.picture = this.#hubs.hidden ? shot.picture(at, camera, this.#found) : undefined;
    this.#labels = this.picture ? paintPicture(ctx, this.theme, this.picture, swapped, this.#raster) : [];
    if (this.picture) glide?.paintFading(ctx, this.picture, glided);
    this.#joining?.paint(ctx);
    this.#hover(this.#hovered);
    this.listener.painted(this.picture, this.#labels);
    const arrived = glided === 1 && swapped === 1;
    this.resting = arrived && !this.#more;
    if (!arrived) this.surface.paintSoon();
  }

  /** @param {Camera | undefined} camera */
  #moveCamera(camera) {
    this.view.cameras[this.shot.layout] = camera;
    this.#aim();
    this.surface.paintSoon();
  }

  #aim() {
    const { layout, room } = this.shot;
    if (this.cursor.replay.editing && this.#measured) this.view.cameras[layout] ??= this.shot.cameraOnAll();
    const camera = this.view.cameras[layout] ?? { x: room.width / 2, y: room.height / 2, scale: 1 };
    const now = this.surface.camera;
    if (now.x !== camera.x || now.y !== camera.y || now.scale !== camera.scale) this.surface.camera = camera;
  }

  #resized() {
    const { clientWidth: width, clientHeight: height } = this.#holder;
    if (!width || !height) return;
    const type = Number.parseFloat(getComputedStyle(this.element).fontSize) / 15;
    this.#room = {
      width,
      height,
      zoom: Math.max(type, Math.min(1.5, width / USUAL_STAGE[0], height / USUAL_STAGE[1])),
    };
    this.#measured = true;
    this.surface.resize();
    this.show(0, { sight: this.shot.sight, more: this.#more });
    this.surface.paintNow(); // before the browser does, so that resizing never shows a blank
  }

  /** @param {number} vertex */
  #hover(vertex) {
    this.#hovered = vertex;
    this.#tooltip.show(this.picture, vertex >= 0 ? vertex : this.#found, Boolean(this.shot.sight));
  }

  /** @param {Pointing} at @param {boolean} shift */
  #grab(at, shift) {
    const draggable =
      !this.shot.twin && this.shot.layout === "drawn" && this.cursor.vertices <= this.theme.sizes.allShapesUpTo;
    const picture = draggable && this.currentPicture();
    const vertex = picture ? vertexAt(picture, at.x, at.y, at.finger) : -1;
    if (vertex < 0 && (shift || this.tool !== "draw")) return undefined;
    const joins = !shift && (this.tool === "draw" || this.tool === "tree");
    return joins ? new Joining(this, vertex, at, this.tool === "draw") : new Moving(this, vertex);
  }

  /** @param {Pointing} at */
  #tapped(at) {
    const picture = this.currentPicture();
    if (picture) this.listener.picked(pickAt(picture, at) ?? { point: this.inBox(at) });
  }
}
