/** Serves those of the page's buttons that need the browser. Most of their clicks never reach Streamlit. */

import { savePng } from "./snapshot.js";
import { buttonKey } from "./streamlit-internals.js";

/** @param {(name: string) => import("../player.js").Player | undefined} playerNamed */
export function servePageButtons(playerNamed) {
  /** @param {MouseEvent} event */
  const clicked = (event) => {
    const key = buttonKey(/** @type {Element} */ (event.target));
    // A board's buttons must keep their order among its clicks; see board_button in mdst/ui/common/player.py.
    const [, board, button] = key.match(/^pick--(\S+)--(\S+)/) ?? [];
    const player = playerNamed(board ?? "watch");
    if (!player) return;
    if (key.startsWith("make-")) return saveWhenMade();
    if (board) player.onPick({ button });
    else if (key === "save-png") savePng(player);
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
  const made = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll('[class*="st-key-made-"] button')]);
  const earlier = made().map(buttonKey);
  waiting?.disconnect();
  waiting = new MutationObserver(() => {
    const button = made().find((other) => !earlier.includes(buttonKey(other)));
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
