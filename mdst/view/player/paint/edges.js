/** Paints edges of every look, and the tinted ground under them. */

import { controlPoint } from "../arrange/geometry.js";
import { pairKey } from "../state/cursor.js";

/** @import {Link, Picture, Theme} from "../types.js" */

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {string} look @param {number} scale */
export function useStroke(ctx, theme, look, scale) {
  const { colour, width, dash } = theme.strokes[look];
  ctx.strokeStyle = theme.colours[colour];
  ctx.lineWidth = width * scale;
  ctx.lineCap = dash.length ? "butt" : "round";
  ctx.lineJoin = "round";
  ctx.setLineDash(dash.map((length) => length * Math.max(scale, theme.sizes.shortestDash)));
}

/** @param {CanvasRenderingContext2D} ctx @param {number} x0 @param {number} y0 @param {number} x1 @param {number} y1 */
export function segment(ctx, x0, y0, x1, y1) {
  ctx.beginPath();
  ctx.moveTo(x0, y0);
  ctx.lineTo(x1, y1);
  ctx.stroke();
}

/** Bands, and a tint under each component. @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture */
export function paintGround(ctx, theme, { bands, shapes, whole, cursor, at, radius, width }) {
  const { sizes, tints, layerColours, colours } = theme;
  ctx.setLineDash([]);
  ctx.globalAlpha = sizes.bandOpacity;
  for (const { top, bottom, layer } of bands) {
    ctx.fillStyle = layerColours[layer % layerColours.length] ?? colours.faint;
    ctx.fillRect(0, top, width, bottom - top);
  }
  ctx.globalAlpha = 1;
  const tinted = whole ? shapes.filter(({ tint }) => tint >= 0) : [];
  if (!tinted.length) return;
  const { component, tree, replay } = cursor;
  const anyEdge = cursor.showsWitness && replay.edges <= sizes.edgesTintedUpTo;
  ctx.lineCap = "butt";
  ctx.lineWidth = sizes.tintWidth * radius;
  for (let edge = 0; edge < cursor.edges; edge++) {
    const [u, v] = [replay.ends[2 * edge], replay.ends[2 * edge + 1]];
    if (!component[u] || component[u] !== component[v] || !(tree[edge] || anyEdge)) continue;
    ctx.strokeStyle = tints[component[u] % tints.length];
    segment(ctx, at[2 * u], at[2 * u + 1], at[2 * v], at[2 * v + 1]);
  }
  for (const { x, y, tint } of tinted) {
    ctx.fillStyle = tints[tint % tints.length];
    ctx.beginPath();
    ctx.arc(x, y, sizes.tintRadius * radius, 0, 2 * Math.PI);
    ctx.fill();
  }
}

/** The tree, or the graph, but for an edge that is coming in. @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture */
export function strokeEdges(ctx, theme, { edges, opacity, at, links, strokeScale, width, height }) {
  if (!edges) return;
  const { ends, present } = edges;
  const growing = links.filter(({ look }) => look === "added").map(({ a, b }) => pairKey(a, b));
  useStroke(ctx, theme, present ? "tree" : "edge", strokeScale);
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    if (present && !present[edge]) continue;
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const [x0, y0, x1, y1] = [at[2 * u], at[2 * u + 1], at[2 * v], at[2 * v + 1]];
    if (Math.max(x0, x1) < 0 || Math.min(x0, x1) > width || Math.max(y0, y1) < 0 || Math.min(y0, y1) > height) continue;
    if (growing.includes(pairKey(u, v))) continue;
    ctx.globalAlpha = opacity?.(u, v) ?? 1;
    segment(ctx, x0, y0, x1, y1);
  }
  ctx.globalAlpha = 1;
}

/**
 * @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture @param {Link[]} links
 * @param {number} progress Of a swap, from 0 to 1.
 */
export function paintLinks(ctx, theme, { at, strokeScale, opacity }, links, progress) {
  const coming = links.find(({ look }) => look === "added");
  for (const link of links) {
    const { a, b, look } = link;
    const scale = look === "spare" ? strokeScale : Math.max(theme.sizes.thinnestPointer, strokeScale);
    if (look === "tree" && coming && pairKey(a, b) === pairKey(coming.a, coming.b)) continue;
    ctx.globalAlpha = look === "spare" ? (opacity?.(a, b) ?? 1) : 1;
    if (progress < 1 && !link.bend && (look === "added" || look === "removed")) {
      // The edge coming in grows from a. The edge going out breaks up from a on, the rest of it still a tree edge.
      const [x, y] = [0, 1].map((axis) => at[2 * a + axis] + progress * (at[2 * b + axis] - at[2 * a + axis]));
      useStroke(ctx, theme, look === "added" ? "spare" : "tree", scale);
      segment(ctx, x, y, at[2 * b], at[2 * b + 1]);
      useStroke(ctx, theme, look, scale);
      segment(ctx, at[2 * a], at[2 * a + 1], x, y);
      continue;
    }
    const [x, y] = controlPoint(at, link);
    useStroke(ctx, theme, look, scale);
    ctx.beginPath();
    ctx.moveTo(at[2 * a], at[2 * a + 1]);
    ctx.quadraticCurveTo(x, y, at[2 * b], at[2 * b + 1]);
    ctx.stroke();
  }
  ctx.globalAlpha = 1;
  ctx.setLineDash([]);
}
