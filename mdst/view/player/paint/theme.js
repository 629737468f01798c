/** Picks the light or dark palette to suit the page. */

/** @import {Looks, Theme} from "../types.js" */

/** Also sets the palette as CSS variables on `root`. @param {HTMLElement} root @param {Looks} looks @returns {Theme} */
export function adoptTheme(root, looks) {
  const style = getComputedStyle(root);
  const [red, green, blue] = (style.color.match(/[\d.]+/g) ?? []).map(Number);
  const name = red + green + blue > 384 ? "dark" : "light";
  const palette = looks.palettes[name];
  /** @type {Record<string, string>} */
  const colours = { ...palette, paper: style.getPropertyValue("--st-background-color") || palette.paper };
  for (const [key, value] of Object.entries(colours)) root.style.setProperty(`--mdst-${key}`, value);
  root.style.colorScheme = name;
  return {
    ...looks,
    name,
    colours,
    dimmed: { ...looks.dimmedPalettes[name], paper: colours.paper },
    tints: looks.componentTints[name],
    font: style.fontFamily,
  };
}
