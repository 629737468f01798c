/** Paints what lies under the vertices: rows, components, non-tree edges, the path and the edges pointed at. */

import { LAYER_EDGE, pairKey, TAGGED_EDGE } from "../state/cursor.js";
import { DOT_BELOW_RADIUS, verticesInView } from "./shapes.js";

/** @import {Picture, Theme} from "../types.js" */

/** With more vertices in view, the tints of the components run into each other. */
export const MOST_TINTED = 500;
const WITNESS_EDGE_OPACITY = 0.22;
const FULL_RADIUS = 12;
const MOST_DASHED = 150;
const MOST_NOTED = 40;

/**
 * Tree edges at a witness fade, so that the pieces are seen to fall apart.
 * @param {Int32Array} witness @param {number} u @param {number} v
 */
export const edgeOpacity = (witness, u, v) => (witness[u] || witness[v] ? WITNESS_EDGE_OPACITY : 1);

/** Strokes thin out as vertices shrink. @param {number} radius @param {number} zoom */
export const strokeScale = (radius, zoom) => Math.max(0.3 * zoom, Math.min(zoom, radius / FULL_RADIUS));

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {string} look @param {number} scale */
export function useStroke(ctx, theme, look, scale) {
  const { colour, width, dash } = theme.strokes[look];
  ctx.strokeStyle = theme.colours[colour];
  ctx.lineWidth = width * scale;
  ctx.lineCap = dash.length ? "butt" : "round";
  ctx.lineJoin = "round";
  ctx.setLineDash(dash.map((length) => length * Math.max(scale, 0.7)));
}

/** The control point of a non-tree edge's curve. @param {Pick<Picture, "at" | "curved">} picture @param {number} u @param {number} v */
export function bend({ at, curved }, u, v) {
  const [dx, dy] = [at[2 * v] - at[2 * u], at[2 * v + 1] - at[2 * u + 1]];
  const side = (dx || dy) < 0 ? 1 : -1;
  const reach = curved ? -side * Math.min(0.35, 56 / (Math.hypot(dx, dy) || 1)) : 0;
  return [at[2 * u] + dx / 2 + dy * reach, at[2 * u + 1] + dy / 2 - dx * reach];
}

/**
 * The point at a share t of the way from u to v.
 * @param {Float64Array} at @param {number} u @param {number[]} control @param {number} v @param {number} t
 */
export const alongCurve = (at, u, control, v, t) =>
  [0, 1].map((axis) => (1 - t) ** 2 * at[2 * u + axis] + 2 * t * (1 - t) * control[axis] + t * t * at[2 * v + axis]);

/** Whether an edge with this look is, or just was, a tree edge, and so is straight. @param {string} look */
export const isStraight = (look) => look === "added" || look === "removed";

/** @param {Picture} picture */
export function paintUnderlay(picture) {
  paintRows(picture);
  paintComponents(picture);
  const { ctx, cursor, theme, radius, zoom } = picture;
  const scale = strokeScale(radius, zoom);

  useStroke(ctx, theme, "path", Math.max(scale, 0.6));
  ctx.beginPath();
  for (const vertex of cursor.frame.path) ctx.lineTo(picture.at[2 * vertex], picture.at[2 * vertex + 1]);
  ctx.stroke();

  for (const [look, edges] of nonTreeEdges(cursor)) {
    useStroke(ctx, theme, look, look === "spare" ? scale : 0.7 * scale);
    if (edges.length > MOST_DASHED) {
      ctx.setLineDash([]); // hundreds of dashed lines are slow, and read as noise
      ctx.globalAlpha = 0.45;
    }
    for (const [u, v] of edges) curve(picture, u, v);
    ctx.globalAlpha = 1;
  }
}

/** The non-tree edges to draw, by look, apart from those pointed at. @param {import("../state/cursor.js").Cursor} cursor */
export function nonTreeEdges(cursor) {
  const { replay, frame, tree, note } = cursor;
  if (replay.drawing !== "vis") return [];
  /** @type {[number, number][][]} */
  const byNote = [[], [], []];
  const pointed = new Set(frame.pointers.map(([u, v]) => pairKey(u, v)));
  const withSpare = showsSpareEdges(replay);
  for (let edge = 0; edge < cursor.edges; edge++) {
    if (tree[edge] || !(withSpare || note[edge])) continue;
    const [u, v] = [replay.ends[2 * edge], replay.ends[2 * edge + 1]];
    if (!pointed.has(pairKey(u, v))) byNote[note[edge]].push([u, v]);
  }
  // So many noted edges would bury the tree, so they go back to looking like any other.
  for (const noted of byNote.slice(1)) if (noted.length > MOST_NOTED) byNote[0].push(...noted.splice(0));
  const looks = {
    spare: withSpare ? byNote[0] : [],
    layer: byNote[LAYER_EDGE],
    rejected: byNote[TAGGED_EDGE],
  };
  return Object.entries(looks).filter(([, found]) => found.length);
}

/** Only if the replay holds them all, since a part would pass for the whole. @param {import("../types.js").Replay} replay */
export const showsSpareEdges = (replay) => replay.ends.length / 2 === replay.edges && replay.drawing === "vis";

/** The tree edges that are coming in, which their animation paints. @param {import("../types.js").Frame} frame */
export const growingEdges = (frame) =>
  frame.pointers.flatMap(([u, v, look]) => (look === "added" ? [pairKey(u, v)] : []));

/** @param {Picture} picture */
export function strokeTree({ ctx, cursor, theme, at, radius, zoom, width, height }) {
  const { ends } = cursor.replay;
  const growing = growingEdges(cursor.frame);
  useStroke(ctx, theme, "tree", strokeScale(radius, zoom));
  for (let edge = 0; edge < cursor.edges; edge++) {
    if (!cursor.tree[edge]) continue;
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const [x0, y0, x1, y1] = [at[2 * u], at[2 * u + 1], at[2 * v], at[2 * v + 1]];
    if (Math.max(x0, x1) < 0 || Math.min(x0, x1) > width || Math.max(y0, y1) < 0 || Math.min(y0, y1) > height) continue;
    if (growing.includes(pairKey(u, v))) continue;
    ctx.globalAlpha = edgeOpacity(cursor.witness, u, v);
    segment(ctx, x0, y0, x1, y1);
  }
  ctx.globalAlpha = 1;
}

/** @param {Picture} picture */
export function paintPointers(picture) {
  const { ctx, cursor, theme, at, progress } = picture;
  const scale = Math.max(0.55, strokeScale(picture.radius, picture.zoom));
  for (const [u, v, look] of cursor.frame.pointers) {
    if (!isStraight(look)) {
      useStroke(ctx, theme, look, scale);
      curve(picture, u, v);
      continue;
    }
    // The edge coming in grows from u. The edge going out breaks up from u on, the rest of it still a tree edge.
    const [x, y] = [0, 1].map((axis) => at[2 * u + axis] + progress * (at[2 * v + axis] - at[2 * u + axis]));
    useStroke(ctx, theme, look === "added" ? "spare" : "tree", scale);
    if (progress < 1) segment(ctx, x, y, at[2 * v], at[2 * v + 1]);
    useStroke(ctx, theme, look, scale);
    segment(ctx, at[2 * u], at[2 * u + 1], x, y);
  }
  ctx.setLineDash([]);
}

/** @param {CanvasRenderingContext2D} ctx @param {number} x0 @param {number} y0 @param {number} x1 @param {number} y1 */
export function segment(ctx, x0, y0, x1, y1) {
  ctx.beginPath();
  ctx.moveTo(x0, y0);
  ctx.lineTo(x1, y1);
  ctx.stroke();
}

/** @param {Picture} picture @param {number} u @param {number} v */
function curve(picture, u, v) {
  const { ctx, at } = picture;
  if (!picture.curved) return segment(ctx, at[2 * u], at[2 * u + 1], at[2 * v], at[2 * v + 1]);
  const [x, y] = bend(picture, u, v);
  ctx.beginPath();
  ctx.moveTo(at[2 * u], at[2 * u + 1]);
  ctx.quadraticCurveTo(x, y, at[2 * v], at[2 * v + 1]);
  ctx.stroke();
}

/** @param {Picture} picture */
function paintRows({ ctx, theme, rows, width, zoom }) {
  const shown = rows.length > 16 ? [rows[0], rows[rows.length - 1]] : rows;
  for (const { y, layer } of shown) {
    ctx.fillStyle = layer < 0 ? theme.colours.faint : theme.layerColours[layer % theme.layerColours.length];
    ctx.globalAlpha = 0.13;
    if (layer >= 0) ctx.fillRect(0, y - 11 * zoom, width, 22 * zoom);
    ctx.globalAlpha = 1;
  }
}

/** A tinted blob under each component. @param {Picture} picture */
function paintComponents(picture) {
  const { ctx, cursor, theme, at, radius } = picture;
  const { component, tree, replay } = cursor;
  if (replay.drawing !== "vis" || !component.some(Boolean)) return;
  if (verticesInView(picture).length > MOST_TINTED) return;
  // Around a vertex as small as a dot, the blob hardly shows beyond the tint of its edges.
  const covered = new Uint8Array(cursor.vertices);
  const anyEdge = cursor.showsWitness && cursor.edges <= 200;
  /** @param {number} vertex */
  const tint = (vertex) => theme.tints[component[vertex] % theme.tints.length];
  ctx.setLineDash([]);
  ctx.lineCap = "butt";
  ctx.lineWidth = 2.2 * radius;
  for (let edge = 0; edge < cursor.edges; edge++) {
    const [u, v] = [replay.ends[2 * edge], replay.ends[2 * edge + 1]];
    if (!component[u] || component[u] !== component[v] || !(tree[edge] || anyEdge)) continue;
    if (radius < DOT_BELOW_RADIUS) covered[u] = covered[v] = 1;
    ctx.strokeStyle = tint(u);
    segment(ctx, at[2 * u], at[2 * u + 1], at[2 * v], at[2 * v + 1]);
  }
  for (let vertex = 0; vertex < cursor.vertices; vertex++) {
    if (!component[vertex] || covered[vertex]) continue;
    ctx.fillStyle = tint(vertex);
    ctx.beginPath();
    ctx.arc(at[2 * vertex], at[2 * vertex + 1], 1.65 * radius, 0, 2 * Math.PI);
    ctx.fill();
  }
}
