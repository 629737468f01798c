/** A legend of what is on screen now, drawn by the same painters as the graph. */

import { element, formatted, freshContext } from "../dom.js";
import { segment, useStroke } from "../paint/edges.js";
import { paintLabel } from "../paint/labels.js";
import { paintRing, paintShape, showsDegree } from "../paint/shapes.js";
import { pairKey } from "../state/cursor.js";
import { isNumeral, rendered } from "./markup.js";

/** @import {Label, Picture, Theme} from "../types.js" */
/** @typedef {[string, (ctx: CanvasRenderingContext2D) => void]} Entry A caption, and how to paint its sample around the origin. */

export class Legend {
  element = element("ul", { class: "mdst-legend", "aria-label": "Legend" });
  /** @type {Map<string, HTMLElement>} */
  #items = new Map();

  /** @param {Picture | undefined} picture @param {Label[]} labels @param {Theme} theme */
  show(picture, labels, theme) {
    const { sampleWidth, sampleHeight } = theme.sizes;
    const items = (picture ? entries(picture, labels, theme) : []).map(([caption, paint]) => {
      const key = `${theme.name} ${caption}`;
      if (!this.#items.has(key)) {
        const sample = element("canvas", { "aria-hidden": "true" });
        const ctx = freshContext(sample, 2 * sampleWidth, 2 * sampleHeight);
        ctx.scale(2, 2);
        ctx.translate(sampleWidth / 2, sampleHeight / 2);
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

/** @param {Picture} picture @param {Label[]} labels @param {Theme} theme @returns {Entry[]} */
function entries({ shapes: drawn, links, whole, crowded, cursor }, labels, theme) {
  const { captions, colours, sizes } = theme;
  const { frame, replay } = cursor;
  const shapes = replay.lesson ? drawn.filter(({ dimmed }) => !dimmed) : drawn;
  /** @type {Entry[]} */
  const found = [];
  /** @param {string} caption @param {string} text @param {string} fill */
  const label = (caption, text, fill) => {
    const box = { x: 0, y: 0, halfWidth: sizes.sampleReach, halfHeight: sizes.sampleBadge };
    const size = sizes.badgeText * sizes.sampleBadge;
    found.push([caption, (ctx) => paintLabel(ctx, theme, { ...box, lines: [text], size, bold: true, fill })]);
  };
  /** @param {string} caption @param {string} look @param {number} r */
  const form = (caption, look, r, text = "", tint = -1) =>
    found.push([caption, (ctx) => paintShape(ctx, theme, { x: 0, y: 0, r, look, text, tint, stacked: false })]);

  const looks = new Set(shapes.map(({ look }) => look));
  if (shapes.some(showsDegree)) form(theme.shapes.plain.legend, "plain", sizes.sampleVertex, "2");
  if (labels.some(({ shape }) => isNumeral(shape?.name ?? ""))) label(captions.numeral, "“7”", "");
  for (const [look, { legend }] of Object.entries(theme.shapes))
    if (looks.has(look) && look !== "plain" && look !== "blob") form(legend, look, sizes.sampleShape);
  if (shapes.some(({ tint }) => tint >= 0))
    form(looks.has("witness") ? captions.piece : captions.component, "blob", sizes.sampleBlob, "#1", 0);
  if (shapes.some(({ text }) => text === "…")) form(theme.shapes.blob.legend, "blob", sizes.sampleBlob, "…");

  const strokes = new Set([...(whole ? ["tree"] : []), ...links.map(({ look }) => look)]);
  const inTree = replay.histograms[frame.histogram].reduce((sum, [degree, count]) => sum + (degree * count) / 2, 0);
  const others = new Set(links.filter(({ look }) => look !== "path").map(({ a, b }) => pairKey(a, b)));
  const hidden = whole && others.size < replay.edges - inTree;
  for (const [look, { legend }] of Object.entries(theme.strokes)) {
    if (!strokes.has(look)) continue;
    found.push([
      look === "tree" && hidden ? `${legend} (${formatted(replay.edges - inTree)} ${captions.hidden})` : legend,
      (ctx) => {
        useStroke(ctx, theme, look, sizes.sampleStroke);
        segment(ctx, -sizes.sampleReach, 0, sizes.sampleReach, 0);
      },
    ]);
  }
  if (shapes.some(({ stubs }) => stubs)) {
    found.push([
      captions.stubs,
      (ctx) => {
        useStroke(ctx, theme, "tree", sizes.stubWidth);
        const reach = sizes.sampleStub;
        for (const y of [-reach, 0, reach]) segment(ctx, -reach, 0, reach, y);
      },
    ]);
  }
  if (crowded && frame.delta >= Math.max(3, frame.k ?? 0) && !looks.has("high") && !looks.has("busiest"))
    form(theme.shapes.busiest.legend, "busiest", sizes.sampleShape);
  if (shapes.some(({ layer }) => layer >= 0)) label(captions.layer, "B₁", theme.layerColours[1]);
  if (shapes.some(({ tagged }) => tagged)) label(captions.tagged, "×", colours.black);
  if (shapes.some(({ ringed }) => ringed))
    found.push([captions.ringed, (ctx) => paintRing(ctx, theme, 0, 0, sizes.sampleRing, sizes.sampleRingWidth)]);
  return found.filter(([caption]) => !replay.lesson?.unlisted.includes(caption));
}
