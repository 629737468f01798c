/** A legend of what is on screen now, drawn by the same painters as the graph. */

import { element, formatted, freshContext } from "../dom.js";
import { rendered } from "./markup.js";
import { MOST_TINTED, nonTreeEdges, segment, showsSpareEdges, useStroke } from "../paint/edges.js";
import { layerColour, paintPill, PIECE_BADGE } from "../paint/labels.js";
import { paintShape } from "../paint/shapes.js";

/** @import {Theme} from "../types.js" */
/** @import {Cursor} from "../state/cursor.js" */
/** @typedef {[string, (ctx: CanvasRenderingContext2D) => void]} Entry A caption, and how to paint its sample. */

export class Legend {
  element = element("ul", { class: "mdst-legend", "aria-label": "Legend" });
  /** @type {Map<string, HTMLElement>} */
  #items = new Map();

  /** @param {Cursor} cursor @param {Theme} theme */
  show(cursor, theme) {
    const items = entries(cursor, theme).map(([caption, paint]) => {
      const key = `${theme.name} ${caption}`;
      if (!this.#items.has(key)) {
        const sample = element("canvas", { "aria-hidden": "true" });
        const ctx = freshContext(sample, 48, 36);
        ctx.scale(2, 2);
        paint(ctx);
        this.#items.set(key, element("li", {}, sample, element("span", {}, ...rendered(caption))));
      }
      return /** @type {HTMLElement} */ (this.#items.get(key));
    });
    const shown = this.element.children;
    if (items.length !== shown.length || items.some((item, i) => item !== shown[i]))
      this.element.replaceChildren(...items);
  }
}

/** @param {Cursor} cursor @param {Theme} theme @returns {Entry[]} */
function entries(cursor, theme) {
  const { frame, replay } = cursor;
  if (replay.drawing === "hubs") return [];
  const small = replay.drawing === "vis";
  const strokes = new Set(["tree", ...frame.pointers.map(([, , look]) => look)]);
  for (const [look] of nonTreeEdges(cursor)) strokes.add(look);
  if (frame.path.length) strokes.add("path");
  const shapes = new Set(["plain"]);
  if (frame.delta >= (frame.k ?? Infinity)) shapes.add("high");
  if (cursor.marked.includes(1)) shapes.add("marked");
  if (cursor.showsWitness) shapes.add("witness");

  /** @type {Entry[]} */
  const found = [];
  for (const [look, { legend }] of Object.entries(theme.shapes)) {
    const caption = look === "plain" && !small ? "busy vertex: size shows degree" : legend;
    if (shapes.has(look))
      found.push([
        caption,
        (ctx) => paintShape(ctx, theme, look, 12, 9, look === "plain" ? 7.5 : 6, look === "plain" ? "2" : ""),
      ]);
  }
  for (const [look, { legend }] of Object.entries(theme.strokes)) {
    if (!strokes.has(look)) continue;
    const hidden =
      look === "tree" && !showsSpareEdges(replay)
        ? formatted(
            replay.edges -
              replay.histograms[frame.histogram].reduce((sum, [degree, count]) => sum + (degree * count) / 2, 0),
          )
        : "0";
    found.push([
      hidden === "0" ? legend : `${legend} (${hidden} non-tree edges not drawn)`,
      (ctx) => {
        useStroke(ctx, theme, look, 0.7);
        segment(ctx, 3, 9, 22, 9);
      },
    ]);
  }
  /** @param {string} caption @param {string} text @param {string} fill */
  const pill = (caption, text, fill) =>
    found.push([caption, (ctx) => paintPill(ctx, theme, [12, 9, 10, 8], text, fill)]);
  if (small && cursor.layer.some(Boolean)) pill("layer", "B₁", layerColour(theme, 1));
  if (cursor.tagged.includes(1)) pill("tagged", "✕", theme.colours.black);
  if (small && cursor.showsWitness) pill("piece left without W", "#1", PIECE_BADGE);
  else if (small && cursor.component.some(Boolean)) {
    const without = frame.level === null ? "" : frame.level ? ` without B_0…B_${frame.level}` : " without B_0";
    pill(`component${without}${cursor.vertices > MOST_TINTED ? " (zoom in to see)" : ""}`, "", theme.tints[0]);
  }
  if (frame.rings.length) {
    found.push([
      "in focus",
      (ctx) => {
        ctx.strokeStyle = theme.colours.blue;
        ctx.lineWidth = 2;
        ctx.arc(12, 9, 7, 0, 2 * Math.PI);
        ctx.stroke();
      },
    ]);
  }
  return found;
}
