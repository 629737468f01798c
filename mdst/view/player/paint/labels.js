/** Paints what lies over the vertices: rings, badges and names. A label that would cover another is left out. */

import { shortened, withSubscripts } from "../panels/markup.js";
import { alongCurve, bend, isStraight } from "./edges.js";
import { radiusOf } from "./shapes.js";

/** @import {Picture, Theme} from "../types.js" */
/** @typedef {[number, number, number, number]} Box Centre and half sizes. */

const ALL_NAMES_FROM_RADIUS = 8;
const MOST_NAMES = 90;
const NAMES_WHEN_CROWDED = 6;
const ALONG_EDGE = [0.5, 0.4, 0.6, 0.3, 0.7];
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];
const CORNERS = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** @param {Picture} picture @param {number[]} visible The vertices that are large enough to label. */
export function paintOverlay(picture, visible) {
  const { ctx, cursor, theme, at, zoom } = picture;
  const rings = new Map(cursor.frame.rings);
  if (picture.found >= 0) rings.set(picture.found, "");
  const roomy = picture.radius >= ALL_NAMES_FROM_RADIUS;
  const labeller = new Labeller(picture, roomy ? visible : visible.filter((v) => radiusOf(picture, v) > 6));

  ctx.setLineDash([]);
  for (const vertex of rings.keys()) {
    ctx.beginPath();
    ctx.arc(at[2 * vertex], at[2 * vertex + 1], radiusOf(picture, vertex) * 1.35 + 3, 0, 2 * Math.PI);
    ctx.strokeStyle = theme.colours.blue;
    ctx.lineWidth = (roomy ? 2.5 : 1.5) * zoom;
    ctx.stroke();
  }
  for (const { y, layer } of picture.rows) {
    labeller.pillAt([[22 * zoom, y]], layer < 0 ? "rest" : withSubscripts(`B_${layer}`), layerColour(theme, layer));
  }
  for (const [u, v, look, label] of cursor.frame.pointers) {
    if (!label) continue;
    const control = bend({ at, curved: picture.curved && !isStraight(look) }, u, v);
    const places = ALONG_EDGE.map((t) => alongCurve(at, u, control, v, t));
    if (Math.hypot(places[0][0] - at[2 * u], places[0][1] - at[2 * u + 1]) < picture.radius + 8) continue;
    labeller.pillAt(places, label, theme.palettes.light[theme.strokes[look].colour], roomy);
  }

  const badged = roomy ? visible : [...rings.keys(), ...cursor.frame.path].slice(0, MOST_NAMES);
  for (const vertex of new Set(badged)) {
    const layer = cursor.layer[vertex] - 1;
    if (cursor.tagged[vertex]) labeller.badge(vertex, "✕", theme.colours.black, true);
    if (layer >= 0) labeller.badge(vertex, withSubscripts(`B_${layer}`), layerColour(theme, layer), roomy);
  }
  if (cursor.showsWitness && roomy) {
    const pieces = visible.filter((vertex) => cursor.component[vertex] === vertex + 1);
    const all = [...new Set(cursor.component)].filter(Boolean).sort((a, b) => a - b);
    for (const vertex of pieces) labeller.badge(vertex, `#${all.indexOf(vertex + 1) + 1}`, PIECE_BADGE, true);
  }

  const busiest = [...visible].sort((a, b) => cursor.degree[b] - cursor.degree[a]);
  // Where names are few, they go to the swap that the narration tells of, not to the rest of its sequence.
  const swapped = cursor.frame.pointers.filter(([, , look]) => isStraight(look));
  const told = !roomy && swapped.length ? swapped : cursor.frame.pointers;
  const pointed = told.flatMap(([u, v]) => [u, v]).slice(0, roomy ? undefined : 8);
  const witness = visible.filter((vertex) => cursor.witness[vertex]).slice(0, NAMES_WHEN_CROWDED);
  const ringed = [...rings.keys()].reverse().slice(0, roomy ? undefined : 10);
  const named = new Set([
    ...ringed,
    ...pointed,
    ...witness,
    ...busiest.slice(0, roomy ? MOST_NAMES : NAMES_WHEN_CROWDED),
  ]);
  for (const vertex of named) {
    const role = rings.get(vertex);
    const name = shortened(cursor.replay.names[vertex], 16);
    labeller.name(vertex, role ? `${name} = ${withSubscripts(role)}` : name, rings.has(vertex));
  }
}

export const PIECE_BADGE = "#55607a";

/** @param {Theme} theme @param {number} layer */
export const layerColour = (theme, layer) => theme.layerColours[layer % theme.layerColours.length] ?? PIECE_BADGE;

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Box} box @param {string} text @param {string} fill */
export function paintPill(ctx, theme, [x, y, halfWidth, halfHeight], text, fill) {
  ctx.beginPath();
  ctx.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, halfHeight);
  ctx.fillStyle = fill;
  ctx.strokeStyle = theme.name === "dark" ? theme.colours.ink : theme.colours.paper;
  ctx.lineWidth = 1;
  ctx.fill();
  ctx.stroke();
  ctx.font = `700 ${Math.round(1.5 * halfHeight)}px ${theme.font}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = theme.colours.white;
  ctx.fillText(text, x, y);
}

class Labeller {
  /** @param {Picture} picture @param {number[]} obstacles Vertices that labels must keep clear of. */
  constructor(picture, obstacles) {
    this.picture = picture;
    this.obstacles = obstacles;
    /** @type {Box[]} */
    this.taken = obstacles.map((vertex) => {
      const radius = 0.85 * radiusOf(picture, vertex);
      return [picture.at[2 * vertex], picture.at[2 * vertex + 1], radius, radius];
    });
  }

  /** @param {number[][]} places Best first. @param {string} text @param {string} fill */
  pillAt(places, text, fill, always = false) {
    const box = this.#claim(
      places.map(([x, y]) => [x, y, ...this.#pillSize(text)]),
      always,
    );
    if (box) paintPill(this.picture.ctx, this.picture.theme, box, text, fill);
  }

  /** @param {number} vertex @param {string} text @param {string} fill @param {boolean} always */
  badge(vertex, text, fill, always) {
    const box = this.#claim(this.#around(vertex, CORNERS, this.#pillSize(text), 0.87, 0.5), always);
    if (box) paintPill(this.picture.ctx, this.picture.theme, box, text, fill);
  }

  /** @param {number} vertex @param {string} text @param {boolean} bold */
  name(vertex, text, bold) {
    const { ctx, theme, zoom, radius } = this.picture;
    const size = Math.round((radius >= 12 * zoom ? 15 : 12) * zoom);
    ctx.font = `${bold ? 700 : 500} ${size}px ${theme.font}`;
    const halves = [ctx.measureText(text).width / 2 + 1, size / 2];
    const choices = this.#around(vertex, this.#clearSides(vertex), halves, bold ? 1.6 : 1.25, 1);
    const box = this.#claim(
      choices.filter((choice) => this.#clearlyBelongsTo(vertex, choice)),
      false,
    );
    if (!box) return;
    ctx.textAlign = "center";
    ctx.textBaseline = "middle";
    ctx.lineJoin = "round";
    ctx.lineWidth = 3;
    ctx.strokeStyle = theme.colours.paper;
    ctx.strokeText(text, box[0], box[1]);
    ctx.fillStyle = theme.colours.ink;
    ctx.fillText(text, box[0], box[1]);
  }

  /** A name between two vertices could be taken for either's. @param {number} vertex @param {Box} box */
  #clearlyBelongsTo(vertex, [x, y, w, h]) {
    const { at } = this.picture;
    /** @param {number} v */
    const gap = (v) =>
      Math.hypot(Math.max(0, Math.abs(at[2 * v] - x) - w), Math.max(0, Math.abs(at[2 * v + 1] - y) - h));
    const own = gap(vertex);
    return this.obstacles.every((other) => other === vertex || gap(other) > own + 4);
  }

  /** Sides with no edge come first. All edges count, so that a swap does not move a name. @param {number} vertex */
  #clearSides(vertex) {
    const { at, cursor } = this.picture;
    if (cursor.edges > 200) return SIDES;
    const { ends } = cursor.replay;
    const angles = ends.flatMap((end, i) =>
      end === vertex ? [Math.atan2(at[2 * ends[i ^ 1] + 1] - at[2 * end + 1], at[2 * ends[i ^ 1]] - at[2 * end])] : [],
    );
    /** @param {number[]} side */
    const blocked = ([dx, dy]) => Number(angles.some((angle) => Math.cos(angle - Math.atan2(dy, dx)) > 0.9));
    return [...SIDES].sort((a, b) => blocked(a) - blocked(b));
  }

  /** @param {string} text @returns {[number, number]} */
  #pillSize(text) {
    const half = 8.5 * this.picture.zoom;
    return [Math.max(half, half * (0.35 + 0.4 * text.length)), half];
  }

  /**
   * @param {number} vertex @param {number[][]} directions @param {number[]} halves
   * @param {number} reach In vertex radii. @param {number} clearance In label half sizes.
   * @returns {Box[]}
   */
  #around(vertex, directions, [halfWidth, halfHeight], reach, clearance) {
    const { at } = this.picture;
    const distance = reach * radiusOf(this.picture, vertex) + 1;
    return directions.map(([dx, dy]) => {
      const out = dx && dy && clearance === 1 ? 0.75 * distance : distance;
      const x = at[2 * vertex] + dx * (out + (clearance === 1 ? halfWidth : halfWidth * 0.7));
      const y = at[2 * vertex + 1] + dy * (out + clearance * halfHeight);
      return /** @type {Box} */ ([x, y, halfWidth, halfHeight]);
    });
  }

  /** @param {Box[]} choices @param {boolean} always Take the first choice if none is free. */
  #claim(choices, always) {
    const { width, height } = this.picture;
    const free = choices.find(
      ([x, y, w, h]) =>
        x >= w &&
        x + w <= width &&
        y >= h &&
        y + h <= height &&
        !this.taken.some(
          (other) => Math.abs(x - other[0]) < w + other[2] - 4 && Math.abs(y - other[1]) < h + other[3] - 4,
        ),
    );
    const box = free ?? (always ? choices[0] : undefined);
    if (box) this.taken.push([box[0], box[1], box[2] + 4, box[3] + 4]);
    return box;
  }
}
