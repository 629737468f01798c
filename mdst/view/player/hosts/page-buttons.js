/** Serves those of the page's buttons that need the browser. */

import { savePng } from "./snapshot.js";
import { keyAround } from "./streamlit-markup.js";

/** @param {() => import("../player.js").Player | undefined} watched */
export function servePageButtons(watched) {
  /** @param {MouseEvent} event */
  const clicked = (event) => {
    const [button, player] = [/** @type {Element} */ (event.target).closest("button"), watched()];
    if (!button || !player) return;
    if (keyAround(button, "do").startsWith("make-")) return saveWhenMade();
    const key = keyAround(button, "browser");
    if (key === "save-png") savePng(player);
    else if (key === "copy-link") copyLink();
    else return;
    event.stopPropagation();
  };
  document.addEventListener("click", clicked, { capture: true });
}

/** @type {MutationObserver | undefined} */
let waiting;

/** A slow file gets a button of its own once it is made (see ui/watch/slow_files.py). This spares the second click. */
function saveWhenMade() {
  const made = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll('[class*="st-key-made--"] button')]);
  const earlier = made().map((button) => keyAround(button, "made"));
  waiting?.disconnect();
  waiting = new MutationObserver(() => {
    const button = made().find((other) => !earlier.includes(keyAround(other, "made")));
    if (!button) return;
    waiting?.disconnect();
    button.click();
  });
  waiting.observe(document.body, { childList: true, subtree: true, attributeFilter: ["class"] });
}

/** By selection, which shows what was copied, and because the clipboard API is closed to a class on plain HTTP. */
function copyLink() {
  const link = document.querySelector(".mdst-link");
  if (!link) return;
  getSelection()?.selectAllChildren(link);
  document.execCommand("copy");
}
