/** The player's keys. They work with the focus in the player or, for the first player on a page, nowhere at all. */

/** @import {Player} from "../player.js" */

const PAN = 60;

/** @param {Player} player @returns {() => void} A function that removes the listeners. */
export function listenToKeys(player) {
  const { root } = player;
  /** @param {KeyboardEvent} event */
  const pressed = (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    // A presenter's clicker must work wherever the focus was left, even on the menu that chose the sample.
    const clicker = event.key.startsWith("Page") && !target.matches("textarea, [aria-expanded=true], .mdst-player *");
    const nowhere = (target.contains(root) || clicker) && document.querySelector(".mdst-player") === root;
    if (!(root.contains(target) || nowhere) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (belongsToControl(target, event.key)) return;
    const action = actions(player, event.shiftKey)[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };
  document.addEventListener("keydown", pressed);
  // After a mouse click the keys should step, not work the button or menu that was clicked.
  root.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    if (event.detail && !target.closest("input:not([type=checkbox]), select, textarea, label[for]"))
      root.focus({ preventScroll: true });
  });
  let byPointer = false;
  root.addEventListener("pointerdown", () => (byPointer = true));
  root.addEventListener("keydown", () => (byPointer = false));
  root.addEventListener("change", (event) => {
    if (byPointer && event.target instanceof HTMLSelectElement) root.focus({ preventScroll: true });
  });
  return () => document.removeEventListener("keydown", pressed);
}

/** @param {HTMLElement} target @param {string} key */
function belongsToControl(target, key) {
  if (key === "PageUp" || key === "PageDown") return false;
  if (target.matches("button, input[type=checkbox]")) return key === " ";
  return target.matches("input:not([type=range]), select, textarea");
}

/** @param {Player} player @param {boolean} shift @returns {Record<string, (() => void) | undefined>} */
function actions(player, shift) {
  const { transport, stage, cursor } = player;
  const viewing = {
    f: () => player.toggleFullScreen(),
    F: () => player.toggleFullScreen(),
    ...(player.root.classList.contains("mdst-window") && { Escape: () => player.toggleFullScreen() }),
    "+": () => stage.zoomBy(1.3),
    "=": () => stage.zoomBy(1.3),
    "-": () => stage.zoomBy(1 / 1.3),
    0: () => stage.zoomBy(0),
  };
  if (shift) {
    return {
      ...viewing,
      ArrowLeft: () => stage.panBy(-PAN, 0),
      ArrowRight: () => stage.panBy(PAN, 0),
      ArrowUp: () => stage.panBy(0, -PAN),
      ArrowDown: () => stage.panBy(0, PAN),
    };
  }
  if (!cursor.lastStep) return viewing;
  return {
    ...viewing,
    ArrowRight: () => transport.step(1),
    ArrowLeft: () => transport.step(-1),
    PageDown: () => transport.step(1),
    PageUp: () => transport.step(-1),
    Home: () => transport.go(0),
    End: () => transport.go(Infinity),
    " ": () => transport.toggle(),
  };
}
