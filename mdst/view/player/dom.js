/** Small helpers for building the page. Text only ever goes in as text nodes. */

const NUMBERS = new Intl.NumberFormat("en-US");

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @type {WeakMap<Element, unknown>} */
const fillings = new WeakMap();

/** Replace the children only if `key` has changed, which spares the browser a layout. @param {Element} parent @param {unknown} key @param {() => (Node | string)[]} make */
export function refill(parent, key, make) {
  if (fillings.get(parent) !== key) parent.replaceChildren(...make());
  fillings.set(parent, key);
}

/** @param {Node | string} face @param {string} label @param {() => void} action */
export function button(face, label, action) {
  const made = element("button", { type: "button", title: label, "aria-label": label }, face);
  made.addEventListener("click", action);
  return made;
}

/** @param {string} label @param {[string, string][]} choices Values with their captions. @param {string} chosen */
export function menu(label, choices, chosen) {
  const options = choices.map(([value, caption]) => element("option", { value }, caption));
  const made = element("select", { title: label, "aria-label": label }, ...options);
  made.value = chosen;
  return made;
}

/** Drawn, because symbol fonts differ from machine to machine. @param {string} outline A path in a 16 × 16 box. */
export function icon(outline) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", outline);
  svg.append(path);
  return svg;
}

/** Match a canvas to its size on screen, and return a cleared context in CSS pixels. @param {HTMLCanvasElement} canvas */
export function freshContext(canvas, width = canvas.clientWidth, height = canvas.clientHeight) {
  const ratio = window.devicePixelRatio || 1;
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
  ctx.clearRect(0, 0, width, height);
  return ctx;
}

/** @param {number} value */
export const formatted = (value) => NUMBERS.format(value);

export const reducedMotion = () => window.matchMedia("(prefers-reduced-motion: reduce)").matches;
