/** Puts the whole graph on the stage, for the drawn and tree views. */

import { LAYER_EDGE, pairKey, TAGGED_EDGE } from "../state/cursor.js";

/** @import {Link, Picture, Room, Shape} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */

/**
 * @param {Cursor} cursor @param {Room} room @param {Float64Array} at @param {number} wantedRadius
 * @param {{drawn: boolean, passing: boolean, found: number}} how In `passing`, the step's own pointing is left out.
 * @returns {Picture}
 */
export function wholePicture(cursor, room, at, wantedRadius, { drawn, passing, found }) {
  const { frame, replay, degree } = cursor;
  const { sizes } = replay.looks;
  const radius = Math.min(
    sizes.largestRadius * room.zoom,
    Math.max(sizes.roomyRadius, sizes.radiusOfWidth * room.width),
    wantedRadius,
  );
  const roomy = radius >= sizes.roomyRadius;
  const inView = verticesInView(at, room, sizes.allShapesUpTo);
  const rings = new Map(passing ? [] : frame.rings);
  if (found >= 0) rings.set(found, "");
  const spokenOf = new Set([...(found < 0 ? [] : [found]), ...(passing ? [] : frame.named)]);
  const hubs = frame.busiest.filter((vertex) => degree[vertex] > 2);
  const allNamed = roomy && inView !== null && inView.length <= sizes.allNamesUpTo;
  const numbers = roomy && !passing ? componentNumbers(cursor) : new Map();

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {Shape[]} */
  const grown = [];
  for (const vertex of new Set([...spokenOf, ...hubs, ...(inView ?? [])])) {
    const [x, y] = [at[2 * vertex], at[2 * vertex + 1]];
    let r = roomy ? radius : swollen(cursor, vertex, radius);
    let large = roomy;
    if (!roomy && (spokenOf.has(vertex) || hubs.includes(vertex))) {
      const wanted = hubRadius(cursor, vertex) * room.zoom;
      large = grown.every((other) => Math.hypot(other.x - x, other.y - y) >= other.r + wanted);
      if (large) r = wanted;
    }
    const busy = hubs.slice(0, sizes.hubsNamed).includes(vertex);
    const named = large && (allNamed || busy || spokenOf.has(vertex));
    const look = cursor.lookOf(vertex);
    const role = rings.get(vertex);
    shapes.push({
      vertex,
      x,
      y,
      r,
      count: 1,
      stacked: false,
      stubs: 0,
      look: look === "plain" && !drawn && cursor.isBusiest(vertex) ? "busiest" : look,
      text: r >= sizes.degreeRadius ? String(degree[vertex]) : "",
      name: named ? replay.names[vertex] : null,
      caption: role ? `= ${role}` : "",
      needed: large && spokenOf.has(vertex),
      ringed: large && rings.has(vertex),
      layer: large && !passing ? cursor.layer[vertex] - 1 : -1,
      tagged: large && !passing && cursor.tagged[vertex] > 0,
      tint: passing || !cursor.component[vertex] || radius < sizes.dotRadius ? -1 : cursor.component[vertex],
      number: numbers.get(vertex) ?? 0,
    });
    if (large && !roomy) grown.push(shapes[shapes.length - 1]);
  }
  return {
    ...room,
    ...{ cursor, at, radius, roomy, shapes, whole: true, crowded: !inView, bands: [], hulls: [], notes: [] },
    strokeScale: Math.max(sizes.thinnestStroke * room.zoom, Math.min(room.zoom, radius / sizes.fullStrokeRadius)),
    nameSize: room.zoom * (radius >= sizes.fullStrokeRadius * room.zoom ? sizes.nameSize : sizes.crowdedNameSize),
    links: otherEdges(cursor, drawn, passing),
  };
}

/** Null if there are more than `most`. @param {Float64Array} at @param {Room} room @param {number} most */
function verticesInView(at, { width, height }, most) {
  const found = [];
  for (let i = 0; i < at.length; i += 2) {
    const inside = at[i] > -20 && at[i] < width + 20 && at[i + 1] > -20 && at[i + 1] < height + 20;
    if (inside && found.push(i / 2) > most) return null;
  }
  return found;
}

/** Small vertices grow with their degree, but stay too small for a number. @param {Cursor} cursor @param {number} vertex @param {number} radius */
function swollen({ degree, replay: { looks } }, vertex, radius) {
  const byDegree = radius / 2 + looks.sizes.swelling * Math.sqrt(Math.max(0, degree[vertex] - 2));
  return Math.max(radius, Math.min(byDegree, looks.sizes.largestSwollen));
}

/** Against the first Δ, so that hubs are seen to shrink. @param {Cursor} cursor @param {number} vertex */
function hubRadius({ degree, replay: { looks, frames } }, vertex) {
  const { smallestHub, largestHub, hubRadiusADigit } = looks.sizes;
  const share = Math.min(1, Math.sqrt(degree[vertex] / Math.max(frames[0].delta, largestHub)));
  return Math.max(smallestHub + (largestHub - smallestHub) * share, hubRadiusADigit * String(degree[vertex]).length);
}

/** The first vertex of each shaded component, with a number that tells it from the others. @param {Cursor} cursor */
function componentNumbers({ component, replay }) {
  const labels = [...new Set(component)].filter(Boolean);
  const few = labels.length > 1 && labels.length <= replay.looks.sizes.mostNumberedComponents;
  return new Map(few ? labels.map((label, i) => [component.indexOf(label), i + 1]) : []);
}

/** All but the tree's own. @param {Cursor} cursor @param {boolean} drawn @param {boolean} passing @returns {Link[]} */
function otherEdges(cursor, drawn, passing) {
  const { frame, replay, tree, note } = cursor;
  const { mostNotedEdges, pointerBend } = replay.looks.sizes;
  const [path, pointers] = passing ? [[], []] : [frame.path, frame.pointers];
  /** @type {Link[][]} */
  const byNote = [[], [], []];
  const pointed = new Set(pointers.map(([u, v]) => pairKey(u, v)));
  const looks = { 0: "spare", [LAYER_EDGE]: "layer", [TAGGED_EDGE]: "rejected" };
  for (let edge = 0; drawn && replay.allEdges && edge < cursor.edges; edge++) {
    const [a, b] = [replay.ends[2 * edge], replay.ends[2 * edge + 1]];
    const noted = /** @type {0 | 1 | 2} */ (passing ? 0 : note[edge]);
    if (!tree[edge] && !pointed.has(pairKey(a, b)))
      byNote[noted].push({ a, b, look: looks[noted], label: "", bend: 0 });
  }
  return [
    ...path.slice(1).map((b, i) => ({ a: path[i], b, look: "path", label: "", bend: 0 })),
    ...byNote.flatMap((links) =>
      links.length > mostNotedEdges ? links.map((link) => ({ ...link, look: "spare" })) : links,
    ),
    ...pointers.map(([a, b, look, label]) => ({
      a,
      b,
      look,
      label,
      bend: drawn || look === "added" ? 0 : pointerBend,
    })),
  ];
}
