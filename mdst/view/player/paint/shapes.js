/** Paints the vertices: a shape for each one's role, with its degree inside. */

/** @import {Picture, Theme} from "../types.js" */

export const DOT_BELOW_RADIUS = 2.8;
const SMALLEST_WITH_DEGREE = 6.5;

/** The vertices on the stage. @param {Picture} picture */
export function verticesInView({ at, width, height, cursor }) {
  const found = [];
  for (let v = 0; v < cursor.vertices; v++) {
    if (at[2 * v] > -20 && at[2 * v] < width + 20 && at[2 * v + 1] > -20 && at[2 * v + 1] < height + 20) found.push(v);
  }
  return found;
}

/** Where vertices are too small for a number, busy ones grow, so that hubs stand out. @param {Picture} picture @param {number} vertex */
export function radiusOf({ cursor, radius, zoom }, vertex) {
  if (radius >= 9 * zoom) return radius;
  const byDegree = 1.25 * zoom * Math.sqrt(Math.max(0, cursor.degree[vertex] - 2));
  const least = cursor.witness[vertex] ? 5 * zoom : 0;
  return Math.max(radius, least, Math.min(radius / 2 + byDegree, 9 * zoom + byDegree / 3));
}

/**
 * The grown vertices that have room, busiest first.
 * @param {Picture} picture @param {number[]} vertices @param {number[]} kept Those that are there already.
 */
export function withRoom(picture, vertices, kept) {
  const { at, cursor } = picture;
  const radii = kept.map((vertex) => radiusOf(picture, vertex));
  for (const vertex of vertices.sort((a, b) => cursor.degree[b] - cursor.degree[a])) {
    const radius = radiusOf(picture, vertex);
    /** @param {number} other @param {number} i */
    const touches = (other, i) =>
      (at[2 * other] - at[2 * vertex]) ** 2 + (at[2 * other + 1] - at[2 * vertex + 1]) ** 2 < (radius + radii[i]) ** 2;
    if (kept.some(touches)) continue;
    kept.push(vertex);
    radii.push(radius);
  }
  return kept;
}

/** A vertex that has no room to grow stays small, so that none covers another's degree. @param {Picture} picture @param {number[]} vertices */
export function paintVertices(picture, vertices) {
  const { ctx, cursor, theme, at } = picture;
  const growing = vertices.filter((vertex) => radiusOf(picture, vertex) > picture.radius);
  const [inWitness, others] = [1, 0].map((flag) => growing.filter((vertex) => cursor.witness[vertex] === flag));
  const grown = new Set(withRoom(picture, others, withRoom(picture, inWitness, [])));
  /** @param {number} vertex @param {number} radius */
  const paint = (vertex, radius) =>
    paintShape(
      ctx,
      theme,
      cursor.shapeOf(vertex),
      at[2 * vertex],
      at[2 * vertex + 1],
      radius,
      String(cursor.degree[vertex]),
    );
  for (const vertex of vertices) if (!grown.has(vertex)) paint(vertex, picture.radius);
  for (const vertex of grown) paint(vertex, radiusOf(picture, vertex));
}

/**
 * @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {string} look
 * @param {number} x @param {number} y @param {number} radius @param {string} text
 */
export function paintShape(ctx, theme, look, x, y, radius, text) {
  const shape = theme.shapes[look];
  ctx.beginPath();
  if (!shape.corners && radius < DOT_BELOW_RADIUS) {
    ctx.arc(x, y, 0.75 * radius, 0, 2 * Math.PI);
    ctx.fillStyle = theme.colours.ink; // an outline would fill most of it anyway, and takes as long again to paint
    return ctx.fill();
  }
  if (!shape.corners) ctx.arc(x, y, radius, 0, 2 * Math.PI);
  for (let corner = 0; corner < shape.corners; corner++) {
    const angle = (shape.turn / 180 + (2 * corner) / shape.corners) * Math.PI;
    ctx.lineTo(x + radius * shape.size * Math.cos(angle), y + radius * shape.size * Math.sin(angle));
  }
  ctx.closePath();
  ctx.fillStyle = theme.colours[shape.fill];
  ctx.strokeStyle = theme.colours.ink;
  ctx.lineWidth = Math.max(0.6, radius / 9);
  ctx.fill();
  ctx.stroke();
  if (radius < SMALLEST_WITH_DEGREE || !text) return;
  ctx.font = `700 ${Math.round(radius * Math.min(1.3, 3.1 / text.length))}px ${theme.font}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = theme.colours[shape.text];
  ctx.fillText(text, x, y + radius * 0.06);
}
