/** The two things that dragging a vertex can do. Both hold it by name, since a board can be reloaded meanwhile. */

import { spotOf, vertexAt } from "./picking.js";

/** @import {Drag, Pointing} from "./gestures.js" */
/** @import {Stage} from "./stage.js" */

/** @param {Stage} stage @param {string} name */
const numberOf = (stage, name) => Object.values(stage.cursor.replay.names).indexOf(name);

/** @implements {Drag} */
export class Moving {
  /** @param {Stage} stage @param {number} vertex */
  constructor(stage, vertex) {
    this.stage = stage;
    this.name = stage.cursor.replay.names[vertex];
    this.from = /** @type {[number, number]} */ ([...stage.view.positions.subarray(2 * vertex, 2 * vertex + 2)]);
  }

  /** @param {Pointing} to */
  move(to) {
    this.#put(this.stage.inBox(to));
  }

  /** @param {Pointing} to */
  drop(to) {
    const point = this.stage.inBox(to);
    const moved = this.#put(point);
    if (moved < 0) return;
    this.stage.listener.picked({ moved, point });
    this.stage.listener.changed();
  }

  cancel() {
    this.#put(this.from);
  }

  /** @param {[number, number]} point */
  #put(point) {
    const vertex = numberOf(this.stage, this.name);
    if (vertex >= 0) this.stage.put(vertex, point);
    return vertex;
  }
}

/** Draws an edge, between vertices or empty spots. @implements {Drag} */
export class Joining {
  /** @type {Pointing | undefined} */
  #to;

  /** @param {Stage} stage @param {number} vertex -1 if it starts at an empty spot. @param {Pointing} start @param {boolean} adds Whether an empty spot gets a new vertex. */
  constructor(stage, vertex, start, adds) {
    this.stage = stage;
    this.name = stage.cursor.replay.names[vertex];
    this.start = start;
    this.adds = adds;
  }

  /** What dropping now would join, with -1 for an empty spot. Nothing if it is back at its start or off the stage. */
  get ends() {
    const [picture, at, from] = [this.stage.currentPicture(), this.#to, numberOf(this.stage, this.name)];
    const gone = from < 0 && this.name !== undefined;
    if (!picture || !at || gone || at.x < 0 || at.y < 0 || at.x > picture.width || at.y > picture.height)
      return undefined;
    const to = vertexAt(picture, at.x, at.y, true); // generous, or a near miss would add a vertex
    return to === from && to >= 0 ? undefined : { from, to, at };
  }

  /** @param {Pointing} to */
  move(to) {
    this.#to = to;
    this.stage.preview(this);
  }

  /** @param {Pointing} at */
  drop(at) {
    this.#to = at;
    const { ends, stage } = this;
    this.cancel();
    if (!ends) return;
    const { from, to } = ends;
    const start = stage.inBox(this.start);
    if (from < 0 && to < 0) return stage.listener.picked({ point: start, to: stage.inBox(at) });
    const target =
      from < 0
        ? { vertex: to, point: start }
        : to < 0
          ? { vertex: from, point: stage.inBox(at) }
          : { edge: [from, to] };
    stage.listener.picked(/** @type {import("../types.js").Pick} */ ({ ...target, button: "join" }));
  }

  cancel() {
    this.stage.preview(undefined);
  }

  /** @param {CanvasRenderingContext2D} ctx */
  paint(ctx) {
    const { picture, theme } = this.stage;
    const ends = picture && this.ends;
    const start = ends && (ends.from < 0 ? { ...this.start, r: 0 } : spotOf(picture, ends.from));
    if (!start) return;
    const target = ends.to < 0 ? undefined : spotOf(picture, ends.to);
    const { x, y } = target ?? ends.at;
    const ring = target ? target.r + 5 : this.adds ? picture.radius : 0;
    const angle = Math.atan2(y - start.y, x - start.x);
    ctx.save();
    Object.assign(ctx, { strokeStyle: theme.colours.blue, lineWidth: 3 });
    ctx.setLineDash(target ? [] : [7, 5]);
    ctx.beginPath();
    ctx.moveTo(start.x + start.r * Math.cos(angle), start.y + start.r * Math.sin(angle));
    ctx.arc(x, y, ring, angle + Math.PI, angle + 3 * Math.PI);
    ctx.stroke();
    ctx.restore();
  }
}
