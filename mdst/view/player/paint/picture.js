/** Paints a picture, from the bottom up. */

import { placeLabels } from "../arrange/labels.js";
import { paintGround, paintLinks, strokeTree } from "./edges.js";
import { measureOn, paintLabel } from "./labels.js";
import { paintBusyDots, paintShapes } from "./shapes.js";

/** @import {Picture, Theme} from "../types.js" */

const UNDER_THE_TREE = ["path", "spare", "bundle", "context"];

/**
 * @param {CanvasRenderingContext2D} ctx @param {Theme} theme @param {Picture} picture
 * @param {number} progress Of a swap, from 0 to 1. @param {import("./raster.js").Raster} [raster] For speed in a crowd.
 * @returns The labels that had room.
 */
export function paintPicture(ctx, theme, picture, progress, raster) {
  const [under, over] = [true, false].map((low) =>
    picture.links.filter(({ look }) => UNDER_THE_TREE.includes(look) === low),
  );
  paintGround(ctx, theme, picture);
  paintLinks(ctx, theme, picture, under, 1);
  if (picture.crowded && raster) raster.paintTree(ctx, theme, picture);
  else if (picture.whole) strokeTree(ctx, theme, picture);
  if (picture.crowded) paintBusyDots(ctx, theme, picture);
  paintLinks(ctx, theme, picture, over, progress);
  paintShapes(ctx, theme, picture);
  const labels = placeLabels(picture, measureOn(ctx, theme));
  for (const label of labels) paintLabel(ctx, theme, label);
  return labels;
}
