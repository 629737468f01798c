/** Works out which view a step or a scene gets, and where that view puts things. */

import { diagramPicture } from "../arrange/diagram-picture.js";
import { sceneFocus, stepFocus } from "../arrange/focus.js";
import { diagramOnStage, halfOf, placeDiagram, placeDrawn, placeTree } from "../arrange/places.js";
import { wholePicture } from "../arrange/whole-picture.js";
import { formatted } from "../dom.js";
import { Cursor } from "../state/cursor.js";

/** @import {Camera, Picture, Room, Sight, ViewName} from "../types.js" */
/** @import {Places} from "../arrange/places.js" */

export class Shot {
  /**
   * @param {Cursor} cursor @param {Room} room @param {import("./stage.js").StageView} choices
   * @param {Sight} [sight] The story's picture, in place of the step's own. @param {Shot} [before] Its places are used if they still hold.
   */
  constructor(cursor, room, { chosen, positions }, sight, before) {
    const { frame, replay } = cursor;
    this.cursor = cursor;
    this.room = room;
    this.sight = sight;
    /** @type {ViewName} */
    this.view = sight?.view ?? chosen ?? frame.view;
    const diagram = sight?.diagram ?? frame.diagrams[this.view] ?? -1;
    this.diagram = replay.diagrams[diagram];
    this.excuse = this.diagram ? "" : (replay.nothingToShow[this.view] ?? "");
    /** @type {ViewName} What is really shown. */
    this.layout = this.excuse ? "tree" : this.view;
    const both = sight?.shows === "both";
    const version = this.diagram ? diagram : this.layout === "tree" && cursor.treeVersion;
    this.key = [replay.id, this.layout, version, both, room.width, room.height].join();
    /** @type {Places} */
    this.places = before?.key === this.key ? before.places : this.#place(cursor, positions, both ? 1 : undefined);
    const first = both && new Cursor(replay);
    this.twin = first ? { cursor: first, places: this.#place(first, positions, 0) } : undefined;
  }

  /** The vertex at each place, in a diagram. */
  get vertices() {
    return this.diagram?.[0].map((shape) => this.cursor.replay.shapes[shape][0]);
  }

  /** One that has every place in sight, if the usual one has not. A sketch can reach beyond its box. @returns {Camera | undefined} */
  cameraOnAll() {
    const { width, height } = this.room;
    const [xs, ys] = [0, 1].map((axis) => this.places.at.filter((_, i) => i % 2 === axis));
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    if (left >= 0 && top >= 0 && right <= width && bottom <= height) return undefined;
    const scale = Math.min(1, (0.85 * width) / (right - left), (0.85 * height) / (bottom - top));
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  /** The places on the screen. @param {Camera} camera */
  through({ x, y, scale }, { at } = this.places) {
    const [left, top] = [this.room.width / 2 - x * scale, this.room.height / 2 - y * scale];
    const seen = new Float64Array(at.length);
    for (let i = 0; i < at.length; i += 2) {
      seen[i] = at[i] * scale + left;
      seen[i + 1] = at[i + 1] * scale + top;
    }
    return seen;
  }

  /**
   * @param {Float64Array} at @param {Camera} camera @param {number} found The vertex that the user has searched for, or -1.
   * @returns {Picture}
   */
  picture(at, camera, found) {
    const { cursor, room, diagram, sight, places, twin } = this;
    const { x, y, scale } = camera;
    /** @param {number} value @param {number} axis */
    const onScreen = (value, axis) => (value - [x, y][axis]) * scale + [room.width, room.height][axis] / 2;
    if (diagram) {
      const onStage = diagramOnStage(cursor.replay, room);
      const radius = places.radius * Math.min(scale, 1.5);
      return diagramPicture(cursor, diagram, room, at, radius, (value, axis) => onScreen(onStage(value, axis), axis));
    }
    const drawn = this.layout === "drawn";
    const { story, editing, ends } = cursor.replay;
    const graph = sight?.shows === "graph" ? story?.ends : editing?.bare ? ends : undefined;
    /** @param {Cursor} of @param {Float64Array} points @param {number} radius */
    const whole = (of, points, radius) => {
      const focus = sight ? sceneFocus(of, sight) : stepFocus(of, drawn);
      return wholePicture(of, room, points, radius * scale, { drawn, focus, found, graph });
    };
    const picture = whole(cursor, at, places.radius);
    if (!twin) return picture;
    picture.twin = whole(twin.cursor, this.through(camera, twin.places), twin.places.radius);
    [picture.twin, picture].forEach((half, which) => {
      const { left, top, room: inner } = halfOf(cursor.replay, room, which);
      const text = `${which ? "After" : "Before"}: Δ is ${formatted(half.cursor.frame.delta)}`;
      half.notes.push({ x: onScreen(left + inner.width / 2, 0), y: onScreen(top, 1), text });
    });
    return picture;
  }

  /** @param {Cursor} cursor @param {Float64Array} positions @param {number} [half] Of the stage. @returns {Places} */
  #place(cursor, positions, half) {
    const { replay } = cursor;
    if (this.diagram) return placeDiagram(replay, this.diagram, this.room);
    const { room, left, top } =
      half === undefined ? { room: this.room, left: 0, top: 0 } : halfOf(replay, this.room, half);
    const places = this.layout === "drawn" ? placeDrawn(replay, positions, room) : placeTree(cursor, room);
    for (let i = 0; half !== undefined && i < places.at.length; i++) places.at[i] += i % 2 ? top : left;
    return places;
  }
}
