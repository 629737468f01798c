/** Tells a tap from the drag of a vertex, for mouse, pen and finger. What is neither is left to the surface. */

/**
 * @typedef {{x: number, y: number, finger: boolean}} Pointing In CSS pixels from the stage's corner.
 * @typedef {object} Drag
 * @property {(to: Pointing) => void} move
 * @property {(to: Pointing) => void} drop
 * @property {() => void} cancel
 *
 * @typedef {object} GestureHost
 * @property {(at: Pointing, shift: boolean) => Drag | undefined} grab What a drag from here would be.
 * @property {(at: Pointing) => void} tapped
 * @property {(finger: boolean, holding: boolean) => void} pressed
 */

const SLOP = { mouse: 5, finger: 10 }; // how far a tap may slip

export class Gestures {
  /** @type {{from: Pointing, drag: Drag | undefined, moved: boolean} | undefined} */
  #press;

  /** @param {HTMLElement} holder @param {GestureHost} host */
  constructor(holder, host) {
    this.holder = holder;
    this.host = host;
    holder.addEventListener("pointerdown", (event) => this.#down(event), { capture: true });
    holder.addEventListener("pointermove", (event) => this.#move(event));
    holder.addEventListener("pointerup", (event) => this.#up(event));
    holder.addEventListener("pointercancel", () => this.cancel());
    // The page scrolls under one finger, unless that finger holds a vertex.
    /** @param {TouchEvent} event */
    const keep = (event) => {
      if (event.cancelable && (this.#press?.drag || event.touches.length > 1)) event.preventDefault();
    };
    holder.addEventListener("touchstart", keep, { passive: false });
  }

  /** @returns {boolean} Whether a drag was under way. */
  cancel() {
    const drag = this.#press?.moved ? this.#press.drag : undefined;
    this.#release();
    drag?.cancel();
    return Boolean(drag);
  }

  #release() {
    this.#press = undefined;
    this.holder.classList.remove("mdst-dragging");
  }

  /** @param {PointerEvent} event */
  #down(event) {
    this.cancel(); // a second finger makes it a pinch
    if (!event.isPrimary || event.button) return;
    const from = this.#pointing(event);
    const drag = this.host.grab(from, event.shiftKey);
    this.#press = { from, drag, moved: false };
    this.host.pressed(from.finger, Boolean(drag));
    if (from.finger) return;
    this.holder.setPointerCapture(event.pointerId);
    if (drag) event.stopPropagation(); // with Shift, vis-network would draw a selection box
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const press = this.#press;
    if (!press || !event.isPrimary) return;
    const to = this.#pointing(event);
    press.moved ||= Math.hypot(to.x - press.from.x, to.y - press.from.y) > (to.finger ? SLOP.finger : SLOP.mouse);
    if (!press.moved) return;
    this.holder.classList.add("mdst-dragging");
    press.drag?.move(to);
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const press = this.#press;
    if (!press || !event.isPrimary) return;
    this.#release();
    if (press.moved) press.drag?.drop(this.#pointing(event));
    else this.host.tapped(press.from);
  }

  /** @param {PointerEvent} event @returns {Pointing} */
  #pointing({ clientX, clientY, pointerType }) {
    const { left, top } = this.holder.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top, finger: pointerType === "touch" };
  }
}
