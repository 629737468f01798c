/** Stands in for the tree when a graph is too large to draw: the busiest vertices, as bars. */

import { element, formatted } from "../dom.js";
import { nameOf } from "../panels/markup.js";

/** @param {HTMLElement} holder @param {import("../state/cursor.js").Cursor} cursor */
export function showHubs(holder, { frame, replay }) {
  const rows = frame.busiest.map((vertex, place) => {
    const degree = frame.busiestDegrees[place];
    const bar = element("span", { class: degree >= (frame.k ?? Infinity) ? "mdst-bar mdst-high" : "mdst-bar" });
    bar.style.width = `${(80 * degree) / Math.max(1, replay.frames[0].delta)}%`;
    return element("li", {}, nameOf(replay.names[vertex]), element("span", {}, bar, formatted(degree)));
  });
  const caption = `${formatted(replay.vertices)} vertices are too many to draw whole. These have the highest degrees now:`;
  holder.replaceChildren(element("p", {}, caption), element("ol", {}, ...rows));
}
