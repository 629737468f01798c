/** Paints the labels that arrange/labels.js has found room for. */

/** @import {Label, Theme} from "../types.js" */

/** @param {Theme} theme @param {number} size @param {boolean} bold */
const fontOf = (theme, size, bold) => `${bold ? 700 : 500} ${size.toFixed(1)}px ${theme.font}`;

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @returns {import("../arrange/labels.js").Measure} */
export const measureOn = (ctx, theme) => (text, size, bold) => {
  ctx.font = fontOf(theme, size, bold);
  return ctx.measureText(text).width;
};

/** @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Label} label */
export function paintLabel(ctx, theme, { x, y, halfWidth, halfHeight, lines, size, bold, fill, shape }) {
  const colours = shape?.dimmed ? theme.dimmed : theme.colours;
  ctx.font = fontOf(theme, size, bold);
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.lineJoin = "round";
  if (fill) {
    ctx.beginPath();
    ctx.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, halfHeight);
    [ctx.fillStyle, ctx.strokeStyle, ctx.lineWidth] = [fill, theme.name === "dark" ? colours.ink : colours.paper, 1];
    ctx.fill();
    ctx.stroke();
  }
  [ctx.fillStyle, ctx.strokeStyle, ctx.lineWidth] = [
    fill ? colours.white : colours.ink,
    colours.paper,
    size * theme.sizes.halo,
  ];
  lines.forEach((line, i) => {
    const middle = y + theme.sizes.leading * size * (i - (lines.length - 1) / 2);
    if (!fill) ctx.strokeText(line, x, middle);
    ctx.fillText(line, x, middle);
  });
}
