/** A task's sliders: ordinary ones, or upright bars, which are our own since engines differ on upright inputs. */

import { element } from "../dom.js";
import { prose } from "./prose.js";

/** @import {Slider} from "./types.js" */

export class Sliders {
  /** @param {Slider[]} sliders @param {boolean} asBars @param {() => void} moved */
  constructor(sliders, asBars, moved) {
    this.rows = sliders.map(([label, values, start]) => {
      const [name, output, last] = [prose("span", label), element("output"), values.length - 1];
      /** @param {number} place */
      const show = (place) => {
        row.place = place;
        output.replaceChildren(prose("span", values[place]));
        control.setAttribute("aria-valuetext", output.textContent ?? "");
      };
      const control = (asBars ? uprightBar : rangeInput)(last, start, (place) => {
        show(place);
        moved();
      });
      control.setAttribute("aria-label", name.textContent ?? "");
      const whole = element(asBars ? "div" : "label", {}, name, control, output);
      const row = { place: start, size: values.length, control, output, whole };
      show(start);
      return row;
    });
    const wholes = this.rows.map(({ whole }) => whole);
    this.element = element("div", { class: asBars ? "mdst-drag-bars" : "mdst-sliders" }, ...wholes);
  }

  /** Among all positions, with the last slider running fastest. */
  get index() {
    return this.rows.reduce((index, { place, size }) => index * size + place, 0);
  }

  get said() {
    return this.rows.map(({ output }) => output.textContent).join("; ");
  }

  focus() {
    this.rows[0].control.focus({ preventScroll: true });
  }
}

/** @param {number} last @param {number} start @param {(place: number) => void} moved @returns {HTMLElement} */
function rangeInput(last, start, moved) {
  const input = element("input", { type: "range", min: "0", max: String(last), value: String(start) });
  input.addEventListener("input", () => moved(input.valueAsNumber));
  return input;
}

/** @param {number} last @param {number} start @param {(place: number) => void} moved @returns {HTMLElement} */
function uprightBar(last, start, moved) {
  const range = { "aria-orientation": "vertical", "aria-valuemin": "0", "aria-valuemax": String(last) };
  const bar = element("div", { class: "mdst-drag-bar", role: "slider", tabindex: "0", ...range });
  let place = start;
  const draw = () => {
    bar.setAttribute("aria-valuenow", String(place));
    bar.style.setProperty("--share", String((place + 1) / (last + 1)));
  };
  /** @param {number} wanted */
  const moveTo = (wanted) => {
    const before = place;
    place = Math.max(0, Math.min(last, wanted));
    draw();
    if (place !== before) moved(place);
  };
  /** @param {PointerEvent} event */
  const follow = ({ clientY }) => {
    const { bottom, height } = bar.getBoundingClientRect();
    moveTo(Math.floor(((bottom - clientY) / height) * (last + 1)));
  };
  bar.addEventListener("pointerdown", (event) => {
    bar.setPointerCapture(event.pointerId);
    follow(event);
  });
  bar.addEventListener("pointermove", (event) => bar.hasPointerCapture(event.pointerId) && follow(event));
  bar.addEventListener("keydown", (event) => {
    const by = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, End: last, Home: -last }[event.key];
    if (!by) return;
    event.preventDefault();
    moveTo(place + by);
  });
  draw();
  return bar;
}
