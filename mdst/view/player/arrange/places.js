/** Where a view's vertices or shapes stand on a stage of a given size, before the user zooms or pans. */

import { treePlaces } from "./tree.js";

/** @import {PackedDiagram, Replay, Room} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */
/** @typedef {{at: Float64Array, radius: number}} Places */

/** @param {Replay} replay @param {Room} room */
const marginOf = ({ looks: { sizes } }, { width, zoom }) => Math.min(sizes.margin * zoom, sizes.marginOfWidth * width);

/** Carries points from the replay's box to the stage, and back. @param {Replay} replay @param {Room} room */
export function boxOnStage(replay, room) {
  const sides = [room.width, room.height];
  const fits = sides.map((side, axis) => Math.max(1, side - 2 * marginOf(replay, room)) / replay.box[axis]);
  const scales = fits.map((fit) => Math.min(fit, Math.min(...fits) * replay.looks.sizes.mostStretch));
  return {
    /** @param {number} value @param {number} axis */
    onto: (value, axis) => sides[axis] / 2 + (value - replay.box[axis] / 2) * scales[axis],
    /** @param {number} value @param {number} axis */
    back: (value, axis) => replay.box[axis] / 2 + (value - sides[axis] / 2) / scales[axis],
  };
}

/** @param {Replay} replay @param {ArrayLike<number>} positions In the box. @param {Room} room @returns {Places} */
export function placeDrawn(replay, positions, room) {
  const { onto } = boxOnStage(replay, room);
  const at = Float64Array.from(positions, (value, i) => onto(value, i % 2));
  return { at, radius: vertexRadius(replay, at, room) };
}

/** @param {Cursor} cursor @param {Room} room @returns {Places} */
export function placeTree(cursor, room) {
  const margin = marginOf(cursor.replay, room);
  const at = treePlaces(cursor, Math.max(1, room.width - 2 * margin), Math.max(1, room.height - 2 * margin));
  for (let i = 0; i < at.length; i++) at[i] += margin;
  return { at, radius: vertexRadius(cursor.replay, at, room) };
}

/** The first or second half of the stage, below room for a heading. @param {Replay} replay @param {Room} room @param {number} which */
export function halfOf({ looks: { sizes } }, { width, height, zoom }, which) {
  const heading = sizes.halfHeading * zoom;
  const half = (width - 3 * heading) / 2;
  if (width > sizes.sideBySideFrom * height)
    return { left: which * (width - half), top: heading, room: { width: half, height: height - heading, zoom } };
  return { left: 0, top: (which * height) / 2 + heading, room: { width, height: height / 2 - heading, zoom } };
}

/** Carries a diagram's thousandths to the stage. @param {Replay} replay @param {Room} room */
export function diagramOnStage({ looks: { sizes } }, { width, height, zoom }) {
  const margins = [
    sizes.diagramMarginX * width,
    Math.min(sizes.diagramMarginY * zoom, sizes.diagramMarginOfHeight * height),
  ];
  /** @param {number} value @param {number} axis */
  return (value, axis) => margins[axis] + (value / sizes.diagramSide) * ([width, height][axis] - 2 * margins[axis]);
}

/** The radius is small enough that no two shapes touch. @param {Replay} replay @param {PackedDiagram} diagram @param {Room} room @returns {Places} */
export function placeDiagram(replay, [shapes, places], room) {
  const { sizes, shapes: forms } = replay.looks;
  const onto = diagramOnStage(replay, room);
  const at = Float64Array.from(places.flat(), (value, i) => onto(value, i % 2));
  const reach = shapes.map((shape) => replay.shapes[shape][3] * forms[replay.shapes[shape][1]].size);
  let radius = sizes.diagramRadius * Math.min(room.width, room.height);
  for (let a = 0; a < shapes.length; a++) {
    for (let b = 0; b < a; b++) {
      const gap = Math.hypot(at[2 * a] - at[2 * b], at[2 * a + 1] - at[2 * b + 1]);
      radius = Math.min(radius, (sizes.diagramFill * gap) / (reach[a] + reach[b]));
    }
  }
  return { at, radius };
}

/** The largest that leaves most vertices clear of each other. @param {Replay} replay @param {Float64Array} at @param {Room} room */
function vertexRadius({ looks: { sizes } }, at, { width, height }) {
  const count = at.length / 2;
  const bySpacing = sizes.radiusOfSpacing * Math.sqrt((width * height) / Math.max(1, count));
  if (count > sizes.gapsMeasuredUpTo || count < 2) return bySpacing;
  const nearest = new Float64Array(count).fill(Infinity);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const squared = (at[2 * a] - at[2 * b]) ** 2 + (at[2 * a + 1] - at[2 * b + 1]) ** 2;
      nearest[a] = Math.min(nearest[a], squared);
      nearest[b] = Math.min(nearest[b], squared);
    }
  }
  const least = count <= sizes.alwaysRoomyUpTo ? sizes.roomyRadius : sizes.dotRadius / 2;
  return Math.max(least, sizes.radiusOfGap * Math.sqrt(nearest.sort()[count >> 2]));
}
