/** Saves the graph as it is on screen as a PNG, with its legend and narration underneath. */

import { element } from "../dom.js";

const [PAD, LINE, SCALE] = [14, 21, 2];

/** @param {import("../player.js").Player} player */
export function savePng({ root, stage, theme, cursor, scene }) {
  const drawing = stage.canvas();
  const { clientWidth: width, clientHeight: height } = drawing;
  const sheet = element("canvas", { width: String(SCALE * width), height: String(SCALE * (height + 20 * LINE)) });
  const ctx = /** @type {CanvasRenderingContext2D} */ (sheet.getContext("2d"));
  ctx.scale(SCALE, SCALE);
  ctx.fillStyle = theme.colours.paper;
  ctx.fillRect(0, 0, sheet.width, sheet.height);
  stage.paintSharp(ctx);
  ctx.fillStyle = theme.colours.ink;
  ctx.textAlign = "left";
  ctx.textBaseline = "alphabetic";

  let [x, y] = [PAD, height + LINE];
  /** @param {string} text @param {HTMLCanvasElement | null} [sample] */
  const write = (text, sample) => {
    const indent = sample ? 27 : 0;
    const needed = indent + ctx.measureText(text).width;
    if (x + needed > width - PAD) [x, y] = [PAD, y + LINE];
    if (sample) ctx.drawImage(sample, x, y - 13, 24, 18);
    ctx.fillText(text, x + indent, y);
    x += needed + (sample ? 12 : 4);
  };
  ctx.font = `12px ${theme.font}`;
  for (const item of scene ? [] : root.querySelectorAll(".mdst-legend li"))
    write(flat(item), item.querySelector("canvas"));
  for (const part of root.querySelectorAll(scene ? ".mdst-caption p" : ".mdst-narration > *")) {
    [x, y] = [PAD, y + LINE + 4];
    ctx.font = `${part.tagName === "STRONG" ? "700 17px" : "15px"} ${theme.font}`;
    for (const word of flat(part).split(" ")) write(word);
  }

  const cropped = element("canvas", { width: String(sheet.width), height: String(SCALE * (y + PAD)) });
  cropped.getContext("2d")?.drawImage(sheet, 0, 0);
  element("a", { href: cropped.toDataURL("image/png"), download: `step-${cursor.step}.png` }).click();
}

/** The text of an element, with subscripts in Unicode where it has them. @param {Node} node @returns {string} */
function flat(node) {
  const text = node.hasChildNodes() ? [...node.childNodes].map(flat).join("") : (node.textContent ?? "");
  if (node instanceof Element && node.matches(".mdst-numeral")) return `“${text}”`;
  if (node.nodeName !== "SUB") return text;
  return [...text].map((letter) => "₀₁₂₃₄₅₆₇₈₉ₖᵢₕ₊₋"["0123456789kih+−".indexOf(letter)] ?? letter).join("");
}
