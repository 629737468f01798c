/** Finds room for a picture's names, captions and badges. One that would cover another is left out, unless it is needed. */

import { alongLink } from "./geometry.js";
import { LabelSheet } from "./label-sheet.js";

/** @import {Label, Picture} from "../types.js" */
/** @typedef {(text: string, size: number, bold: boolean) => number} Measure */

const FROM_THE_MIDDLE = [0, -1, 1, -2, 2];

/** @param {Picture} picture @param {Measure} measure @returns {Label[]} */
export function placeLabels(picture, measure) {
  const { shapes, links, bands, notes, at, cursor, nameSize } = picture;
  const { strokes, layerColours, palettes, sizes } = cursor.replay.looks;
  const colours = palettes.light; // white type needs the darker hues in either theme
  /** @param {number} layer */
  const layerColour = (layer) => layerColours[layer % layerColours.length] ?? colours.slate;
  const sheet = new LabelSheet(picture, measure);

  for (const { top, bottom, label, layer } of bands)
    sheet.pill([[0, (top + bottom) / 2]], label, layerColour(layer), sizes.bandLabelSize);
  for (const { x, y, text } of notes) sheet.note(x, y, text, sizes.noteSize * nameSize);
  for (const link of links.filter(({ label }) => label)) {
    const places = FROM_THE_MIDDLE.map((steps) => alongLink(at, link, 0.5 + steps * sizes.edgeLabelStep));
    const colour = link.look === "bundle" ? "slate" : strokes[link.look].colour;
    sheet.pill(places, link.label, colours[colour], 1, picture.roomy && link.look !== "bundle");
  }
  for (const shape of shapes.filter(({ dimmed }) => !dimmed)) {
    if (shape.tagged) sheet.badge(shape, "×", colours.black);
    if (shape.layer >= 0) sheet.badge(shape, `B_${shape.layer}`, layerColour(shape.layer));
  }
  for (const shape of shapes) if (shape.needed) sheet.name(shape);
  for (const shape of shapes) if (shape.number) sheet.badge(shape, `#${shape.number}`, colours.slate);
  for (const shape of shapes) if (!shape.needed) sheet.name(shape);
  return sheet.labels;
}
