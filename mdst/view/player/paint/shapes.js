/** Paints the shapes: a form for each vertex's role, with its degree inside, and blobs for the rest. */

import { stubAngles } from "../arrange/geometry.js";
import { segment, useStroke } from "./edges.js";

/** @import {Picture, Shape, Theme} from "../types.js" */

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture */
export function paintShapes(ctx, theme, picture) {
  const { sizes } = theme;
  useStroke(ctx, theme, "tree", sizes.stubWidth * picture.strokeScale);
  for (const shape of picture.shapes.filter(({ stubs }) => stubs)) {
    const { x, y } = shape;
    const reach = sizes.stubReach * shape.r;
    for (const angle of stubAngles(picture, shape))
      segment(ctx, x, y, x + reach * Math.cos(angle), y + reach * Math.sin(angle));
  }
  const lastOnTop = [...picture.shapes].reverse();
  for (const shape of lastOnTop) if (!shape.text) paintShape(ctx, theme, shape);
  for (const shape of lastOnTop) if (shape.text) paintShape(ctx, theme, shape);
  const ringWidth = (picture.roomy ? sizes.ringWidth : sizes.crowdedRingWidth) * picture.zoom;
  for (const { x, y, r, ringed } of picture.shapes)
    if (ringed) paintRing(ctx, theme, x, y, sizes.ringRadius * r + sizes.ringGap, ringWidth);
}

/** In a crowd, a dot for each vertex that is too busy. @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture */
export function paintBusyDots(ctx, theme, { cursor, at, radius, busyFrom = Infinity }) {
  const { smallestBusyDot, largestBusyDot, busyDot } = theme.sizes;
  const half = Math.max(smallestBusyDot, Math.min(largestBusyDot, busyDot * radius));
  ctx.fillStyle = theme.colours.red;
  for (let vertex = 0; vertex < cursor.vertices; vertex++)
    if (cursor.degree[vertex] >= busyFrom)
      ctx.fillRect(at[2 * vertex] - half, at[2 * vertex + 1] - half, 2 * half, 2 * half);
}

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {number} x @param {number} y @param {number} radius @param {number} width */
export function paintRing(ctx, theme, x, y, radius, width) {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
  ctx.strokeStyle = theme.colours.blue;
  ctx.lineWidth = width;
  ctx.stroke();
}

/**
 * @param {CanvasRenderingContext2D} ctx @param {Theme} theme
 * @param {Pick<Shape, "x" | "y" | "r" | "look" | "text" | "stacked" | "tint" | "dimmed">} shape
 */
export function paintShape(ctx, theme, { x, y, r, look, text, stacked, tint, dimmed }) {
  const { sizes, tints } = theme;
  const colours = dimmed ? theme.dimmed : theme.colours;
  const form = theme.shapes[look];
  if (look === "plain" && r < sizes.dotRadius) {
    ctx.beginPath();
    ctx.arc(x, y, r, 0, 2 * Math.PI);
    ctx.fillStyle = colours.ink; // an outline would fill most of it anyway, and takes as long again to paint
    return ctx.fill();
  }
  ctx.fillStyle = look === "blob" && tint >= 0 ? tints[tint % tints.length] : colours[form.fill];
  ctx.strokeStyle = colours.ink;
  const outline = r * (look === "blob" ? sizes.blobOutline : sizes.outline);
  ctx.lineWidth = Math.max(sizes.thinnestOutline, Math.min(sizes.thickestOutline, outline));
  const reach = r * form.size * (stacked ? 1 - sizes.stackOffset : 1);
  const [across, down] = [sizes.blobHalfWidth * reach, sizes.blobHalfHeight * reach];
  const shifts = (stacked ? [1, 0, -1] : [0]).map((times) => times * sizes.stackOffset * r);
  for (const shift of shifts) {
    const [cx, cy] = [x + shift, y - shift];
    ctx.beginPath();
    if (look === "blob") ctx.roundRect(cx - across, cy - down, 2 * across, 2 * down, sizes.blobCorner * reach);
    else if (!form.corners) ctx.arc(cx, cy, reach, 0, 2 * Math.PI);
    for (let corner = 0; corner < form.corners; corner++) {
      const angle = (form.turn / 180 + (2 * corner) / form.corners) * Math.PI;
      ctx.lineTo(cx + reach * Math.cos(angle), cy + reach * Math.sin(angle));
    }
    if (form.corners) ctx.closePath(); // after roundRect it would leave a speck
    ctx.fill();
    ctx.stroke();
  }
  if (!text) return;
  const lines = text.split("\n");
  const longest = Math.max(...lines.map((line) => line.length));
  const fit = Math.min(sizes.largestText, sizes.textFit / longest, sizes.textHeight / lines.length);
  const size = r * fit * (look === "blob" ? sizes.blobTextSize : 1);
  const shift = shifts[shifts.length - 1];
  ctx.font = `700 ${size.toFixed(1)}px ${theme.font}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.fillStyle = colours[form.text];
  lines.forEach((line, i) =>
    ctx.fillText(line, x + shift, y - shift + size * (i - (lines.length - 1) / 2 + sizes.textDrop)),
  );
}

/** A bare number in a shape is always a degree. @param {Shape} shape */
export const showsDegree = ({ text }) => /^\d+$/.test(text);
