/** Works out which view a step gets, and where that view puts things. */

import { diagramPicture } from "../arrange/diagram-picture.js";
import { diagramOnStage, placeDiagram, placeDrawn, placeTree } from "../arrange/places.js";
import { wholePicture } from "../arrange/whole-picture.js";

/** @import {Camera, Room, ViewName} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */
/** @import {Places} from "../arrange/places.js" */

export class Shot {
  /**
   * @param {Cursor} cursor @param {Room} room @param {import("./stage.js").StageView} choices
   * @param {boolean} passing Whether Play only passes this step. @param {Shot} [before] Its places are used if they still hold.
   */
  constructor(cursor, room, { chosen, positions }, passing, before) {
    const { frame, replay } = cursor;
    this.cursor = cursor;
    this.room = room;
    this.passing = passing;
    /** @type {ViewName} */
    this.view = chosen ?? (passing ? replay.home : frame.view);
    this.diagram = replay.diagrams[frame.diagrams[this.view] ?? -1];
    this.excuse = this.diagram ? "" : (replay.nothingToShow[this.view] ?? "");
    /** @type {ViewName} What is really shown. */
    this.layout = this.excuse ? "tree" : this.view;
    const version = this.diagram ? frame.diagrams[this.view] : this.layout === "tree" && cursor.treeVersion;
    this.key = [replay.id, this.layout, version, room.width, room.height].join();
    /** @type {Places} */
    this.places = before?.key === this.key ? before.places : this.#place(positions);
  }

  /** The vertex at each place, in a diagram. */
  get vertices() {
    return this.diagram?.[0].map((shape) => this.cursor.replay.shapes[shape][0]);
  }

  /** The places on the screen. @param {Camera} camera */
  through({ x, y, scale }) {
    const { at } = this.places;
    const [left, top] = [this.room.width / 2 - x * scale, this.room.height / 2 - y * scale];
    const seen = new Float64Array(at.length);
    for (let i = 0; i < at.length; i += 2) {
      seen[i] = at[i] * scale + left;
      seen[i + 1] = at[i + 1] * scale + top;
    }
    return seen;
  }

  /** @param {Float64Array} at @param {Camera} camera @param {number} found The vertex that the user has searched for, or -1. */
  picture(at, { x, y, scale }, found) {
    const { cursor, room, diagram, passing, places } = this;
    const drawn = this.layout === "drawn";
    if (!diagram) return wholePicture(cursor, room, at, places.radius * scale, { drawn, passing, found });
    const onStage = diagramOnStage(cursor.replay, room);
    /** @param {number} value @param {number} axis */
    const onto = (value, axis) => (onStage(value, axis) - [x, y][axis]) * scale + [room.width, room.height][axis] / 2;
    return diagramPicture(cursor, diagram, room, at, places.radius * Math.min(scale, 1.5), onto);
  }

  /** @param {Float64Array} positions @returns {Places} */
  #place(positions) {
    const { cursor, room, diagram } = this;
    if (diagram) return placeDiagram(cursor.replay, diagram, room);
    return this.layout === "drawn" ? placeDrawn(cursor.replay, positions, room) : placeTree(cursor, room);
  }
}
