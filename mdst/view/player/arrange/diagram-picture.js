/** Puts one of Python's diagrams on the stage. */

/** @import {PackedDiagram, Picture, Room, Shape} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */

/**
 * @param {Cursor} cursor @param {PackedDiagram} diagram @param {Room} room @param {Float64Array} at @param {number} radius
 * @param {(value: number, axis: number) => number} onto Carries thousandths to the stage.
 * @returns {Picture}
 */
export function diagramPicture(cursor, [shapeIds, , linkIds, bands, notes], room, at, radius, onto) {
  const { replay } = cursor;
  const { sizes } = replay.looks;
  /** @type {Shape[]} */
  const shapes = shapeIds.map((id, i) => {
    const [vertex, look, text, size, count, caption, stacked, ringed, layer, tagged, tint, stubs] = replay.shapes[id];
    const name = count === 1 && vertex >= 0 && !stacked ? replay.names[vertex] : null;
    const needed = look !== "blob" || stacked;
    const place = { x: at[2 * i], y: at[2 * i + 1], r: radius * size };
    const marks = { stacked, ringed, layer, tagged, tint, stubs, number: 0 };
    return { vertex, ...place, look, text, count, name, caption, needed, ...marks };
  });
  return {
    ...room,
    ...{ cursor, at, radius, shapes, whole: false, crowded: false, roomy: true },
    strokeScale: Math.max(sizes.shortestDash, radius / sizes.diagramStrokeRadius),
    nameSize: Math.max(sizes.crowdedNameSize, sizes.diagramNameSize * radius),
    links: linkIds.map((id) => replay.links[id]).map(([a, b, look, label, bend]) => ({ a, b, look, label, bend })),
    bands: bands.map(([top, bottom, label, layer]) => ({ top: onto(top, 1), bottom: onto(bottom, 1), label, layer })),
    notes: notes.map(([x, y, text]) => ({ x: onto(x, 0), y: onto(y, 1), text })),
  };
}
