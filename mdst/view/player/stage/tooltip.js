/** Says what a vertex is, beside it. */

import { element } from "../dom.js";
import { rendered } from "../panels/markup.js";

/** @import {Picture} from "../types.js" */

export class Tooltip {
  element = element("div", { class: "mdst-tooltip", role: "status", hidden: "" });

  /** @param {Picture | undefined} picture @param {number} vertex -1 for none. */
  show(picture, vertex) {
    this.element.hidden = !picture || vertex < 0;
    if (!picture || vertex < 0) return;
    const { cursor, at, width, height, radius } = picture;
    this.element.replaceChildren(...describe(cursor, vertex));
    const { offsetWidth, offsetHeight, style } = this.element;
    const above = at[2 * vertex + 1] - 2 * radius - 14 - offsetHeight;
    const top = above > 0 ? above : at[2 * vertex + 1] + 2 * radius + 14;
    style.left = `${Math.max(0, Math.min(width - offsetWidth, at[2 * vertex] - offsetWidth / 2))}px`;
    style.top = `${Math.max(0, Math.min(height - offsetHeight, top))}px`;
  }
}

/** @param {import("../state/cursor.js").Cursor} cursor @param {number} vertex */
function describe(cursor, vertex) {
  const facts = [`degree ${cursor.degree[vertex]}`];
  if (cursor.shapeOf(vertex) === "high") facts.push("in S_k");
  if (cursor.witness[vertex]) facts.push("in the witness");
  if (cursor.frame.detailed) {
    facts.push(cursor.layer[vertex] ? `layer B_${cursor.layer[vertex] - 1}` : "no layer");
    facts.push(cursor.marked[vertex] ? "marked" : "unmarked");
    if (cursor.tagged[vertex]) facts.push("tagged");
  }
  return [element("b", {}, cursor.replay.names[vertex]), element("div", {}, ...rendered(facts.join(" · ")))];
}
