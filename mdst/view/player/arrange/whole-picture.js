/** Puts the whole graph on the stage, for the drawn and tree views. */

import { LAYER_EDGE, pairKey, TAGGED_EDGE } from "../state/cursor.js";

/** @import {Link, Picture, Room, Shape} from "../types.js" */
/** @import {Focus} from "./focus.js" */
/** @import {Cursor} from "../state/cursor.js" */

/**
 * @param {Cursor} cursor @param {Room} room @param {Float64Array} at @param {number} wantedRadius
 * @param {{drawn: boolean, focus: Focus, found: number, graph?: number[]}} how With `graph`, those ends replace the tree's.
 * @returns {Picture}
 */
export function wholePicture(cursor, room, at, wantedRadius, { drawn, focus, found, graph }) {
  const { replay } = cursor;
  const { sizes } = replay.looks;
  const radius = Math.min(
    sizes.largestRadius * room.zoom,
    Math.max(sizes.roomyRadius, sizes.radiusOfWidth * room.width),
    wantedRadius,
  );
  const roomy = radius >= sizes.roomyRadius;
  const inView = verticesInView(at, room, sizes.allShapesUpTo);
  const { hubs, lit, marks, shaded } = focus;
  const spokenOf = new Set([...(found < 0 ? [] : [found]), ...focus.named]);
  const allNamed = focus.allNames && roomy && inView !== null && inView.length <= sizes.allNamesUpTo;
  const numbers = roomy && shaded ? componentNumbers(cursor, cursor.replay.lesson ? lit : null) : new Map();

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {Shape[]} */
  const grown = [];
  for (const vertex of new Set([...spokenOf, ...hubs, ...(inView ?? [])])) {
    const [x, y] = [at[2 * vertex], at[2 * vertex + 1]];
    let r = roomy || graph ? radius : swollen(cursor, vertex, radius);
    let large = roomy;
    if (!roomy && (spokenOf.has(vertex) || hubs.includes(vertex))) {
      const wanted = hubRadius(cursor, vertex) * room.zoom;
      large = grown.every((other) => Math.hypot(other.x - x, other.y - y) >= other.r + wanted);
      if (large) r = wanted;
    }
    const busy = marks && hubs.slice(0, sizes.hubsNamed).includes(vertex);
    const named = large && (allNamed || busy || spokenOf.has(vertex));
    shapes.push({
      vertex,
      x,
      y,
      r,
      count: 1,
      stacked: false,
      stubs: 0,
      look: focus.look(vertex),
      text: r >= sizes.degreeRadius ? String(focus.degree(vertex) ?? "") : "",
      name: named ? replay.names[vertex] : null,
      caption: focus.captions.get(vertex) ?? "",
      needed: large && spokenOf.has(vertex),
      dimmed: lit !== null && !lit.has(vertex) && vertex !== found,
      ringed: large && (focus.ringed.has(vertex) || vertex === found),
      layer: large && marks ? cursor.layer[vertex] - 1 : -1,
      tagged: large && marks && cursor.tagged[vertex] > 0,
      tint: shaded && cursor.component[vertex] && radius >= sizes.dotRadius ? cursor.component[vertex] : -1,
      number: numbers.get(vertex) ?? 0,
    });
    if (large && !roomy) grown.push(shapes[shapes.length - 1]);
  }
  return {
    ...room,
    ...{ cursor, at, radius, roomy, shapes, whole: true, crowded: !inView, bands: [], notes: [] },
    strokeScale: Math.max(sizes.thinnestStroke * room.zoom, Math.min(room.zoom, radius / sizes.fullStrokeRadius)),
    nameSize: room.zoom * (radius >= sizes.fullStrokeRadius * room.zoom ? sizes.nameSize : sizes.crowdedNameSize),
    links: otherEdges(cursor, drawn, focus).filter(({ look }) => !graph || look !== "spare"),
    edges: graph ? { ends: graph, present: null } : { ends: replay.ends, present: cursor.tree },
    opacity: edgeOpacity(cursor, focus),
    busyFrom: marks ? Math.max(3, cursor.frame.k ?? cursor.frame.delta) : Infinity,
  };
}

/** Edges fade with their ends. Those at a witness do, so that the pieces are seen to fall apart. @param {Cursor} cursor @param {Focus} focus @returns {Picture["opacity"]} */
function edgeOpacity(cursor, { lit, shaded }) {
  const { witness, replay } = cursor;
  const { witnessEdgeOpacity, dimOpacity, halfLitOpacity } = replay.looks.sizes;
  if (shaded && cursor.showsWitness) return (u, v) => (witness[u] || witness[v] ? witnessEdgeOpacity : 1);
  if (!lit) return null;
  const on = new Uint8Array(cursor.vertices);
  for (const vertex of lit) on[vertex] = 1;
  const byEnds = [dimOpacity, halfLitOpacity, 1];
  return (u, v) => byEnds[on[u] + on[v]];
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

/**
 * The first vertex of each shaded component, with a number that tells it from the others.
 * @param {Cursor} cursor @param {Set<number> | null} among If given, only these may bear a number.
 */
function componentNumbers({ component, replay }, among) {
  const labels = [...new Set(component)].filter(Boolean);
  const few = labels.length > 1 && labels.length <= replay.looks.sizes.mostNumberedComponents;
  /** @param {number} label */
  const first = (label) => component.findIndex((own, vertex) => own === label && (among?.has(vertex) ?? true));
  return new Map(few ? labels.map((label, i) => [first(label), i + 1]) : []);
}

/** All but the tree's own. @param {Cursor} cursor @param {boolean} drawn @param {Focus} focus @returns {Link[]} */
function otherEdges(cursor, drawn, { path, pointers, marks, lit }) {
  const { replay, tree, note } = cursor;
  const { mostNotedEdges, pointerBend } = replay.looks.sizes;
  /** @type {Link[][]} */
  const byNote = [[], [], []];
  const pointed = new Set(pointers.map(([u, v]) => pairKey(u, v)));
  const looks = { 0: "spare", [LAYER_EDGE]: "layer", [TAGGED_EDGE]: "rejected" };
  for (let edge = 0; drawn && replay.allEdges && edge < cursor.edges; edge++) {
    const [a, b] = [replay.ends[2 * edge], replay.ends[2 * edge + 1]];
    const noted = /** @type {0 | 1 | 2} */ (marks && (!lit || (lit.has(a) && lit.has(b))) ? note[edge] : 0);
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
      bend: drawn || look === "added" || look === "carried" ? 0 : pointerBend,
    })),
  ];
}
