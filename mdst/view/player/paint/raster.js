/** Paints tens of thousands of edges straight into pixels, which is many times faster than stroking them. */

import { element } from "../dom.js";

/** @import {Edges, Picture} from "../types.js" */

// Beyond this many pixels of line for each pixel of the picture, lines merge anyway, and are sampled more sparsely.
const MOST_COVER = 1;

export class Raster {
  #canvas = element("canvas");
  #ink = new Float32Array(0);
  #image = new ImageData(1, 1);

  /** @param {CanvasRenderingContext2D} ctx @param {import("../types.js").Theme} theme @param {Picture} picture */
  paintEdges(ctx, theme, picture) {
    const { edges, at, width, height } = picture;
    if (!edges) return;
    const [across, down] = [Math.ceil(width), Math.ceil(height)];
    if (this.#image.width !== across || this.#image.height !== down) {
      Object.assign(this.#canvas, { width: across, height: down });
      this.#ink = new Float32Array(across * down);
      this.#image = new ImageData(across, down);
    }
    const ink = this.#ink.fill(0);
    const cover = lengthInView(edges, at, across, down) / ink.length;
    addEdges(ink, across, down, picture, edges, Math.max(1, cover / MOST_COVER));
    // The more line there is for each pixel, the lighter each stroke, so that dense parts keep their structure.
    develop(ink, new Uint32Array(this.#image.data.buffer), Math.min(1.2, 0.45 / cover), theme.colours.ink);
    this.#canvas.getContext("2d")?.putImageData(this.#image, 0, 0);
    ctx.drawImage(this.#canvas, 0, 0);
  }
}

/** About how many pixels of line there are. @param {Edges} edges @param {Float64Array} at @param {number} across @param {number} down */
function lengthInView({ ends, present }, at, across, down) {
  const edges = ends.length / 2;
  const every = 1 + (edges >> 13);
  /** @param {number} edge @param {number} axis @param {number} most */
  const span = (edge, axis, most) =>
    [0, 1].map((end) => Math.max(0, Math.min(most, at[2 * ends[2 * edge + end] + axis])));
  let length = 0;
  for (let edge = 0; edge < edges; edge += every) {
    if (present && !present[edge]) continue;
    const [[x0, x1], [y0, y1]] = [span(edge, 0, across), span(edge, 1, down)];
    if ((x0 !== x1 || x0 % across) && (y0 !== y1 || y0 % down)) length += Math.hypot(x1 - x0, y1 - y0);
  }
  return length * every;
}

/**
 * @param {Float32Array} ink @param {number} across @param {number} down
 * @param {Picture} picture @param {Edges} edges @param {number} spacing
 */
function addEdges(ink, across, down, { cursor, at, opacity: opacityOf }, { ends, present }, spacing) {
  const { vertices, degree } = cursor;
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    if (present && !present[edge]) continue;
    const u = ends[2 * edge];
    const v = ends[2 * edge + 1];
    const opacity = opacityOf ? opacityOf(u, v) : 1;
    const x0 = at[2 * u];
    const y0 = at[2 * u + 1];
    const x1 = at[2 * v];
    const y1 = at[2 * v + 1];
    if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) addLine(ink, 1, across, across, down, x0, y0, x1, y1, opacity, spacing);
    else addLine(ink, across, 1, down, across, y0, x0, y1, x1, opacity, spacing);
  }
  for (let v = 0; v < vertices; v++) {
    if (!degree[v])
      addLine(ink, 1, across, across, down, at[2 * v] - 1, at[2 * v + 1], at[2 * v] + 1, at[2 * v + 1], 1, 1);
  }
}

/**
 * Add a smoothed line, clipped to the picture. It runs mostly along the axis a, and less along b.
 * @param {Float32Array} ink @param {number} strideA @param {number} strideB @param {number} sizeA @param {number} sizeB
 * @param {number} a0 @param {number} b0 @param {number} a1 @param {number} b1
 * @param {number} opacity @param {number} spacing Of the samples, in pixels.
 */
function addLine(ink, strideA, strideB, sizeA, sizeB, a0, b0, a1, b1, opacity, spacing) {
  const from = Math.max(0, Math.min(a0, a1));
  const run = Math.min(sizeA, Math.max(a0, a1)) - from;
  if (run <= 0) return;
  const slope = (b1 - b0) / (a1 - a0);
  const samples = Math.ceil(run / spacing);
  const step = run / samples;
  const weight = opacity * step * Math.sqrt(1 + slope * slope);
  let a = from + step / 2;
  let b = b0 + (a - a0) * slope - 0.5;
  for (let i = 0; i < samples; i++, a += step, b += step * slope) {
    if (b < 0 || b >= sizeB - 1) continue;
    const share = weight * (b - (b | 0));
    const pixel = (a | 0) * strideA + (b | 0) * strideB;
    ink[pixel] += weight - share;
    ink[pixel + strideB] += share;
  }
}

/** @param {Float32Array} ink @param {Uint32Array} pixels @param {number} strength @param {string} colour As #rrggbb. */
function develop(ink, pixels, strength, colour) {
  const rgb = Number.parseInt(colour.slice(1), 16);
  const bgr = ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
  for (let i = 0; i < ink.length; i++) {
    const amount = ink[i] * strength;
    pixels[i] = amount > 0 ? bgr | (((255 * amount) / (amount + 0.6)) << 24) : 0;
  }
}
