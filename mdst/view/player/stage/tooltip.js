/** Says what a vertex is, beside it. */

import { element } from "../dom.js";
import { rendered } from "../panels/markup.js";
import { spotOf } from "./picking.js";

/** @import {Picture} from "../types.js" */

export class Tooltip {
  element = element("div", { class: "mdst-tooltip", role: "status", hidden: "" });

  /** @param {Picture | undefined} picture @param {number} vertex -1 for none. @param {boolean} plain Only its name. */
  show(picture, vertex, plain) {
    const spot = picture && vertex >= 0 && spotOf(picture, vertex);
    this.element.hidden = !spot;
    if (!spot) return;
    this.element.replaceChildren(...describe(picture.cursor, vertex, plain));
    const { offsetWidth, offsetHeight, style } = this.element;
    const above = spot.y - 2 * spot.r - 14 - offsetHeight;
    const top = above > 0 ? above : spot.y + 2 * spot.r + 14;
    style.left = `${Math.max(0, Math.min(picture.width - offsetWidth, spot.x - offsetWidth / 2))}px`;
    style.top = `${Math.max(0, Math.min(picture.height - offsetHeight, top))}px`;
  }
}

/** @param {Picture["cursor"]} cursor @param {number} vertex @param {boolean} plain */
function describe(cursor, vertex, plain) {
  const name = element("b", {}, cursor.replay.names[vertex]);
  if (plain || !cursor.replay.whole) return [name];
  const facts = [`degree ${cursor.degree[vertex]}`];
  if (cursor.lookOf(vertex) === "high") facts.push("in S_k");
  if (cursor.witness[vertex]) facts.push("in the witness");
  if (cursor.frame.detailed) {
    facts.push(cursor.layer[vertex] ? `layer B_${cursor.layer[vertex] - 1}` : "no layer");
    facts.push(cursor.marked[vertex] ? "marked" : "unmarked");
    if (cursor.tagged[vertex]) facts.push("tagged");
  }
  return [name, element("div", {}, ...rendered(facts.join(" · ")))];
}
