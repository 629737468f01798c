/** Stands in for the drawing when a graph is too large to draw: the busiest vertices, as bars. */

import { element, formatted } from "../dom.js";
import { shortened } from "../panels/markup.js";

/** @param {HTMLElement} surface @param {import("../state/cursor.js").Cursor} cursor */
export function showHubs(surface, { frame, replay }) {
  const rows = frame.busiest.map(([vertex, degree]) => {
    const bar = element("span", { class: degree >= (frame.k ?? Infinity) ? "mdst-bar mdst-high" : "mdst-bar" });
    bar.style.width = `${(80 * degree) / Math.max(1, replay.frames[0].delta)}%`;
    const name = element("bdi", { title: replay.names[vertex] }, shortened(replay.names[vertex]));
    return element("li", {}, name, element("span", {}, bar, formatted(degree)));
  });
  const caption = `${formatted(replay.vertices)} vertices are too many to draw, but you can look one up below the player. These have the highest degrees now:`;
  surface.replaceChildren(
    element("div", { class: "mdst-hubs" }, element("p", {}, caption), element("ol", {}, ...rows)),
  );
}
