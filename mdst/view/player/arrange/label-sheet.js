/** The labels placed so far, and the search for room for one more. mdst/view/picture/label_sheet.py repeats it. */

import { isNumeral, shortened, withSubscripts } from "../panels/markup.js";
import { edgeAngles } from "./geometry.js";

/** @import {Box, Label, Picture, Shape} from "../types.js" */
/** @import {Measure} from "./labels.js" */

const ROUNDING = 1e-6;
// prettier-ignore
const SIDES = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, 1], [1, -1], [-1, -1]];
// A name stays in its band.
const SIDES_IN_ROWS = [SIDES[3], SIDES[2], ...SIDES.slice(0, 2), ...SIDES.slice(4)];
// prettier-ignore
const CORNERS = [[1, -1], [-1, -1], [1, 1], [-1, 1]];

/** @param {Box} a @param {Box} b */
const overlap = (a, b) =>
  Math.max(0, a.halfWidth + b.halfWidth - Math.abs(a.x - b.x)) *
  Math.max(0, a.halfHeight + b.halfHeight - Math.abs(a.y - b.y));

export class LabelSheet {
  /** @type {Label[]} */
  labels = [];

  /** @param {Picture} picture @param {Measure} measure */
  constructor(picture, measure) {
    this.picture = picture;
    this.measure = measure;
    this.sizes = picture.cursor.replay.looks.sizes;
    this.obstacles = picture.shapes.filter(({ text, r }) => text || (picture.roomy && r >= this.sizes.degreeRadius));
    this.badgeSize = this.sizes.badgeSize * Math.max(picture.zoom, picture.nameSize / this.sizes.nameSize);
  }

  /** @param {number[][]} places Best first. @param {string} markup @param {string} fill @param {Shape} [owner] */
  pill(places, markup, fill, scale = 1, always = true, owner = undefined) {
    const [text, halfHeight] = [withSubscripts(markup), scale * this.badgeSize];
    const size = this.sizes.badgeText * halfHeight;
    const halfWidth = Math.max(halfHeight, this.measure(text, size, true) / 2 + this.sizes.badgePadding * halfHeight);
    const choices = places.map(([x, y]) => ({ x, y, halfWidth, halfHeight }));
    this.#claim(choices, { lines: [text], size, bold: true, fill }, always, owner);
  }

  /** @param {Shape} shape @param {string} markup @param {string} fill */
  badge(shape, markup, fill) {
    const { badgeReach, labelGap, badgeShiftX, badgeShiftY } = this.sizes;
    const [across, down] = [badgeShiftX, badgeShiftY].map(
      (shift) => badgeReach * shape.r + labelGap + shift * this.badgeSize,
    );
    const places = CORNERS.map(([dx, dy]) => [shape.x + dx * across, shape.y + dy * down]);
    this.pill(places, markup, fill, 1, this.picture.roomy, shape);
  }

  /** @param {number} x @param {number} y @param {string} text @param {number} size */
  note(x, y, text, size) {
    const lines = text.split("\n");
    this.#claim([{ x, y, ...this.#halves(lines, size, true) }], { lines, size, bold: true, fill: "" }, true);
  }

  /** With its caption. @param {Shape} shape */
  name(shape) {
    const { picture, sizes } = this;
    if (shape.name === null && (picture.whole || !shape.caption)) return;
    const longest = Math.min(sizes.longestName, Math.floor(picture.width / sizes.widthANameLetter));
    const short = shape.name === null ? "" : shortened(shape.name, longest);
    const name = isNumeral(shape.name ?? "") ? `“${short}”` : short;
    const caption = withSubscripts(shape.caption);
    const inline = caption.startsWith("=") && [...short].length <= sizes.longestInlineName;
    const lines = (inline ? [`${name} ${caption}`] : [name, ...caption.split("\n")]).filter(Boolean);
    const bold = shape.ringed || shape.look === "witness";
    const size = picture.nameSize * (shape.look === "blob" ? sizes.blobCaptionSize : 1);
    const halves = this.#halves(lines, size, bold);
    const reach =
      shape.r * (shape.stubs ? sizes.stubReach : shape.ringed ? sizes.ringedNameReach : sizes.nameReach) +
      sizes.labelGap;
    const angles = edgeAngles(picture, shape);
    /** @param {number[]} side */
    const blocked = ([dx, dy]) =>
      Number(angles.some((angle) => Math.cos(angle - Math.atan2(dy, dx)) > sizes.blockingCosine));
    const choices = [...(picture.bands.length ? SIDES_IN_ROWS : SIDES)]
      .sort((a, b) => blocked(a) - blocked(b))
      .map(([dx, dy]) => {
        const out = dx && dy ? sizes.diagonalReach * reach : reach;
        return { x: shape.x + dx * (out + halves.halfWidth), y: shape.y + dy * (out + halves.halfHeight), ...halves };
      });
    const clear = choices.filter((box) => picture.bands.length || this.#clearlyBelongs(box, shape));
    const label = { lines, size, bold, fill: "", shape };
    this.#claim(shape.needed ? [...clear, ...choices] : clear, label, shape.needed);
  }

  /** @param {string[]} lines @param {number} size @param {boolean} bold */
  #halves(lines, size, bold) {
    const widest = Math.max(0, ...lines.map((line) => this.measure(line, size, bold)));
    return {
      halfWidth: widest / 2 + this.sizes.namePadding,
      halfHeight: (this.sizes.leading * size * lines.length) / 2,
    };
  }

  /** A name between two shapes could be taken for either's. @param {Box} box @param {Shape} shape */
  #clearlyBelongs({ x, y, halfWidth, halfHeight }, shape) {
    /** @param {Shape} to */
    const gap = (to) =>
      Math.hypot(Math.max(0, Math.abs(to.x - x) - halfWidth), Math.max(0, Math.abs(to.y - y) - halfHeight)) - to.r;
    const own = gap(shape);
    return this.obstacles.every((other) => other === shape || gap(other) > own + this.sizes.clearlyNearer);
  }

  /**
   * Take the first free choice, moved onto the stage. With `always`, the least covered one if none is free.
   * @param {Box[]} choices @param {Omit<Label, keyof Box>} label @param {boolean} always @param {Shape} [owner] It may be touched.
   */
  #claim(choices, label, always, owner) {
    const { width, height } = this.picture;
    const { obstacleReach, labelGap } = this.sizes;
    const taken = this.obstacles
      .filter((shape) => shape !== owner)
      .map(({ x, y, r }) => ({ x, y, halfWidth: obstacleReach * r, halfHeight: obstacleReach * r }))
      .concat(this.labels);
    let [best, least] = [choices[0], Infinity];
    for (const choice of choices) {
      const x = Math.max(choice.halfWidth + labelGap, Math.min(width - choice.halfWidth - labelGap, choice.x));
      const y = Math.max(choice.halfHeight, Math.min(height - choice.halfHeight, choice.y));
      const box = { ...choice, x, y };
      const covered = taken.reduce((sum, other) => sum + overlap(box, other), 0);
      if (covered < least - ROUNDING) [best, least] = [box, covered];
      if (covered < ROUNDING) break;
    }
    const near = label.shape ?? owner;
    const offStage = near && (near.x < 0 || near.x > width || near.y < 0 || near.y > height);
    if (best && !offStage && (always || least < ROUNDING)) this.labels.push({ ...best, ...label });
  }
}
