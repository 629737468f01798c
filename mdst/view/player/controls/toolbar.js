/** The controls above the graph: the view, finding a vertex, and zoom. */

import { button, element, icon, menu } from "../dom.js";

/** @import {ViewName} from "../types.js" */
/** @import {Stage} from "../stage/stage.js" */

/** @type {[ViewName | "", string][]} */
const VIEWS = [
  ["", "Automatic"],
  ["drawn", "As drawn"],
  ["tree", "As a tree"],
  ["layers", "By layer"],
  ["close-up", "Close-up"],
  ["proof", "Proof"],
];
const FIT =
  "M7 2a5 5 0 1 0 2.8 9.2l3.4 3.4 1.4-1.4-3.4-3.4A5 5 0 0 0 7 2zm0 1.6a3.4 3.4 0 1 1 0 6.8 3.4 3.4 0 0 1 0-6.8zM5 6.3h4v1.4H5z";

const FULL_SCREEN = "M2 2h5v2H4v3H2zM9 2h5v5h-2V4H9zM2 9h2v3h3v2H2zM12 9h2v5H9v-2h3z";

export class Toolbar {
  #picks = false;
  #menu = menu("View", VIEWS, ""); // in place of the buttons, where they have no room
  #find = element("input", { type: "search" });

  /** @param {Stage} stage @param {() => void} toggleFullScreen @param {HTMLElement} predict The switch. */
  constructor(stage, toggleFullScreen, predict) {
    this.stage = stage;
    this.invitePicks(false);
    this.choices = VIEWS.map(([view, caption]) => button(caption, caption, () => stage.choose(view || null)));
    this.#menu.addEventListener("change", () => stage.choose(VIEWS[this.#menu.selectedIndex][0] || null));
    this.#find.addEventListener("input", () => this.#search());
    this.#find.addEventListener("keydown", (event) => event.key === "Enter" && this.#pick());
    const fullScreen = button(icon(FULL_SCREEN), "Full screen (F)", toggleFullScreen);
    fullScreen.classList.add("mdst-always");
    this.element = element(
      "div",
      { class: "mdst-toolbar" },
      element("span", { class: "mdst-choices", role: "group", "aria-label": "View" }, ...this.choices),
      this.#menu,
      element("span", { class: "mdst-gap" }),
      predict,
      this.#find,
      button(icon(FIT), "Show the whole graph (0)", () => stage.zoomBy(0)),
      fullScreen,
    );
  }

  show() {
    const { view, cursor, shot } = this.stage;
    this.#menu.value = view.chosen ?? "";
    this.choices.forEach((choice, i) => {
      choice.setAttribute("aria-pressed", String(VIEWS[i][0] === this.#menu.value));
      choice.classList.toggle("mdst-showing", VIEWS[i][0] === shot.view);
    });
    this.#find.hidden = this.choices[1].hidden = this.#menu.options[1].hidden = !cursor.replay.whole;
  }

  /** On a board, and at a question, typing stands in for clicking. */
  invitePicks(picks = true) {
    this.#find.placeholder = picks ? "A or A-B" : "Find vertex";
    this.#find.title = picks ? "Type a vertex, or an edge as A-B, and press Enter to pick it" : "Find a vertex by name";
    this.#find.setAttribute("aria-label", this.#find.title);
    this.#picks = picks;
  }

  #search() {
    const typed = this.#find.value.trim();
    const vertex = this.#vertexNamed(typed);
    this.#find.setAttribute("aria-invalid", String(Boolean(typed) && vertex < 0 && !this.#picks));
    if (!this.#picks) this.stage.reveal(vertex);
  }

  #pick() {
    if (!this.#picks) return;
    const typed = this.#find.value.trim();
    const vertex = this.#vertexNamed(typed);
    const { ends } = this.stage.cursor.replay;
    // Names may hold dashes and spaces themselves, so each one is tried as the divide.
    const edge = [...typed.matchAll(/\s*[-–, ]\s*/g)]
      .map(({ 0: divide, index }) => [typed.slice(0, index), typed.slice(index + divide.length)])
      .map((names) => names.map((name) => this.#vertexNamed(name)))
      .find(([u, v]) => ends.some((end, i) => end === u && ends[i ^ 1] === v));
    this.#find.setAttribute("aria-invalid", String(vertex < 0 && !edge));
    if (vertex >= 0) this.stage.listener.picked({ vertex });
    else if (edge) this.stage.listener.picked({ edge: [edge[0], edge[1]] });
    else return;
    this.#find.value = "";
  }

  /** The best match, or -1. @param {string} typed */
  #vertexNamed(typed) {
    if (!typed) return -1;
    const names = Object.values(this.stage.cursor.replay.names);
    const lower = typed.toLowerCase();
    const matches = [
      names.indexOf(typed),
      names.findIndex((name) => name.toLowerCase() === lower),
      names.findIndex((name) => name.toLowerCase().includes(lower)),
    ];
    return matches.find((vertex) => vertex >= 0) ?? -1;
  }
}
