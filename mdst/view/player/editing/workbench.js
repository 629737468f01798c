/** What the Editor adds to a board: its tools, its keys, the selected vertex's controls and the edge list. */

import { button, element, icon } from "../dom.js";
import { EdgeList } from "./edge-list.js";

/** @import {Player} from "../player.js" */
/** @import {Editing, Tool} from "../types.js" */

/** @type {[Tool, string][]} */
const TOOLS = [
  ["draw", "Draw"],
  ["move", "Move"],
  ["delete", "Delete"],
  ["tree", "Choose tree"],
];
const UNDO = "M6 1.5v3h3.5a5 5 0 0 1 0 10H5v-2h4.5a3 3 0 0 0 0-6H6v3l-5-4z";
const REDO = "M10 1.5v3H6.5a5 5 0 0 0 0 10H11v-2H6.5a3 3 0 0 1 0-6H10v3l5-4z";
const NUDGES = { Left: "M11 3v10L4 8z", Up: "M3 11h10L8 4z", Down: "M3 5h10l-5 7z", Right: "M5 3v10l7-5z" };

export class Workbench {
  #list = new EdgeList((text) => this.player.onPick({ button: `list:${text}` }));
  #tools = TOOLS.map(([tool, label]) => button(label, label, () => this.#choose(tool)));
  #name = element("input", { type: "text", placeholder: "New name", "aria-label": "New name" });
  #selection = element(
    "form",
    { class: "mdst-selection", hidden: "" },
    this.#name,
    element("button", {}, "Rename"),
    ...Object.entries(NUDGES).map(([label, outline]) => this.#button(icon(outline), label, label.toLowerCase())),
  );
  #tree = element(
    "span",
    { role: "group", "aria-label": "Starting tree" },
    element("span", {}, "If you like:"),
    ...this.#tools.slice(-1),
    this.#button("Complete tree", "Complete tree", "complete"),
    this.#button("Clear tree", "Clear tree", "clear"),
  );
  #listening = new AbortController();

  /** @param {Player} player @param {HTMLElement} side The panel beside the board. */
  constructor(player, side) {
    this.player = player;
    const [undo, redo] = [this.#button(icon(UNDO), "Undo", "undo"), this.#button(icon(REDO), "Redo", "redo")];
    [undo.title, redo.title] = ["Undo (Ctrl+Z)", "Redo (Ctrl+Shift+Z)"];
    player.root.classList.add("mdst-editor");
    player.toolbar.element.prepend(
      element(
        "span",
        { class: "mdst-tools", role: "group", "aria-label": "Tools" },
        ...this.#tools.slice(0, -1),
        undo,
        redo,
      ),
    );
    // In the order of the work. None is ever disabled: the board can lag behind quick clicks.
    const run = this.#button("Run", "Run", "run");
    run.classList.add("mdst-urge");
    player.stage.element.after(element("div", { class: "mdst-then" }, this.#tree, run));
    const extras = element(
      "div",
      { class: "mdst-extras" },
      this.#button("Add vertex", "Add vertex", "add"),
      button("Fit to board", "Fit to board", () => {
        player.stage.zoomBy(0);
        this.#press("fit");
      }),
    );
    side.append(this.#selection, this.#list.element, extras);
    this.#selection.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#press(`rename:${this.#name.value}`);
    });
    const { signal } = this.#listening;
    document.addEventListener("keydown", (event) => this.#keyPressed(event), { signal });
    document.addEventListener("pointerdown", ({ target }) => this.#list.leaveFor(target), { signal, capture: true });
  }

  /** @param {Editing} editing */
  show(editing) {
    this.#showTool(editing.tool);
    this.#tree.hidden = !this.player.cursor.edges;
    this.player.root.classList.toggle("mdst-bare", editing.bare);
    if (!editing.selected) this.#name.value = "";
    this.#selection.hidden = !editing.selected;
    this.#list.show(editing);
  }

  destroy() {
    this.#listening.abort();
  }

  /** @param {Node | string} face @param {string} label @param {string} key */
  #button(face, label, key) {
    return button(face, label, () => this.#press(key));
  }

  /** @param {string} key */
  #press(key) {
    this.#list.flush();
    this.player.onPick({ button: key });
  }

  /** @param {Tool} tool */
  #choose(tool) {
    this.#showTool(tool);
    this.#press(tool);
  }

  /** @param {Tool} tool */
  #showTool(tool) {
    this.player.root.dataset.tool = this.player.stage.tool = tool;
    this.#tools.forEach((choice, i) => choice.setAttribute("aria-pressed", String(TOOLS[i][0] === tool)));
  }

  /** These keys work anywhere on the page but in a text box. @param {KeyboardEvent} event */
  #keyPressed(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    const key = editingKey(event);
    // With nothing typed in one of the board's boxes, the keys have no other work there.
    const idle = target instanceof HTMLInputElement && this.player.root.contains(target) && !target.value;
    const typing = target.matches("input, textarea, select") && !(idle && event.key !== "Backspace");
    if (!key || typing) return;
    event.preventDefault();
    if (key !== "cancel" || !this.player.stage.gestures.cancel()) this.#press(key);
  }
}

/** @param {KeyboardEvent} event */
function editingKey({ key, code, ctrlKey, metaKey, shiftKey, altKey }) {
  if (altKey) return undefined;
  if (!ctrlKey && !metaKey) return { Delete: "remove", Backspace: "remove", Escape: "cancel" }[key];
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.slice(3).toLowerCase(); // on a Cyrillic keyboard too
  return { z: shiftKey ? "redo" : "undo", y: "redo" }[letter];
}
