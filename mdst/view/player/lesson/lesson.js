/** The lesson: a chapter's text, which scrolls, beside or below its figure, which stays in view. */

import { element } from "../dom.js";
import { chapterText } from "./chapter.js";
import { LessonFigure } from "./figure.js";
import { LemmaMap } from "./lemma-map.js";
import { Meanings } from "./meanings.js";
import { Notebook } from "./notebook.js";
import { prose, proseButton } from "./prose.js";

/** @import {LessonData} from "./types.js" */

export class Lesson {
  #text = element("article", { class: "mdst-text", tabindex: "0", "aria-label": "The chapter's text" });
  #contents = element("select", { "aria-label": "Chapter" });
  #previous = proseButton("Previous", () => this.#turn(-1));
  #next = proseButton("Next", () => this.#turn(1), { class: "mdst-urge" });
  #glossary = element("dialog", { class: "mdst-glossary", "aria-label": "Glossary" });
  #notebook = new Notebook();
  root = element("div", { class: "mdst-lesson" });
  key = "";

  /**
   * @param {HTMLElement} parent @param {LessonData} data @param {any} vis
   * @param {{opened: (key: string) => void, last?: HTMLElement}} host `last` takes the place of Next at the end.
   */
  constructor(parent, data, vis, host) {
    this.data = data;
    this.host = host;
    this.keys = data.parts.flatMap(({ keys }) => keys);
    parent.append(this.root);
    const frame = this.root.appendChild(element("div", { class: "mdst-lesson-frame" }));
    this.figure = new LessonFigure(frame, data.chapters[this.keys[0]].reels[0], vis);
    for (const { title, keys } of data.parts) {
      const options = keys.map((value) => element("option", { value }, this.#numbered(value)));
      this.#contents.append(element("optgroup", { label: title }, ...options));
    }
    this.#contents.addEventListener("change", () => this.open(this.#contents.value));
    const glossary = proseButton("Glossary", () => this.#showGlossary());
    const turning = [this.#previous, this.#contents, glossary, this.#next, ...(host.last ? [host.last] : [])];
    frame.append(this.#text, element("div", { class: "mdst-turning" }, ...turning), this.#glossary);
    this.map = new LemmaMap(frame, (key) => this.open(key));
    this.meanings = new Meanings(frame, data.definitions);
    this.retheme();
  }

  /** Open the chapter that a link names, or else the one that the reader was at. @param {string | null} linked */
  begin(linked) {
    const known = [linked, this.#notebook.notes.chapter].find((key) => key && this.keys.includes(key));
    const lost = linked && known !== linked ? "The link names a chapter that this lesson does not have." : "";
    this.open(known ?? this.keys[0], lost);
  }

  /** @param {string} key */
  open(key, notice = "") {
    const [chapter, place] = [this.data.chapters[key], this.keys.indexOf(key)];
    this.key = this.root.dataset.chapter = this.#contents.value = key;
    this.#notebook.write((notes) => (notes.chapter = key));
    const part = this.data.parts.find(({ keys }) => keys.includes(key));
    const notices = [notice, this.#notebook.trouble].filter(Boolean);
    this.#text.replaceChildren(
      ...(chapter.map
        ? this.map.heading(chapter.map)
        : [element("small", {}, `${part?.title} · chapter ${place + 1} of ${this.keys.length}`)]),
      element("h1", {}, chapter.title),
      ...notices.map((words) => element("p", { class: "mdst-notice", role: "alert" }, words)),
      ...chapterText(key, chapter, this.figure, this.#notebook),
      ...this.#sideTripsAfter(place).map((trip) =>
        proseButton(`${this.data.chapters[trip].title} →`, () => this.open(trip), { class: "mdst-side-trip" }),
      ),
    );
    this.#text.scrollTop = 0;
    this.meanings.close();
    this.#previous.disabled = place === 0;
    this.#next.hidden = place === this.keys.length - 1;
    if (this.host.last) this.host.last.hidden = !this.#next.hidden;
    this.host.opened(key);
  }

  retheme() {
    const { player } = this.figure;
    player.retheme();
    for (const [name, value] of Object.entries(player.theme.colours))
      this.root.style.setProperty(`--mdst-${name}`, value);
    this.root.style.colorScheme = player.theme.name;
  }

  destroy() {
    this.figure.player.destroy();
    this.root.remove();
  }

  /** @param {string} key */
  #numbered(key) {
    return `${this.keys.indexOf(key) + 1}. ${this.data.chapters[key].title}`;
  }

  /** @param {number} by */
  #turn(by) {
    const { chapters } = this.data;
    let place = this.keys.indexOf(this.key) + by;
    while (chapters[this.keys[place]].sideTrip && !chapters[this.key].sideTrip) place += by;
    this.open(this.keys[place]);
  }

  /** @param {number} place */
  #sideTripsAfter(place) {
    const later = this.keys.slice(place + 1);
    return later.slice(
      0,
      Math.max(
        0,
        later.findIndex((key) => !this.data.chapters[key].sideTrip),
      ),
    );
  }

  #showGlossary() {
    const sections = this.keys.flatMap((key) => {
      const terms = this.data.chapters[key].glossary.flatMap(([term, meaning]) => [
        prose("dt", term),
        prose("dd", meaning),
      ]);
      return terms.length ? [element("h2", {}, this.#numbered(key)), element("dl", {}, ...terms)] : [];
    });
    this.#glossary.replaceChildren(
      proseButton("Close", () => this.#glossary.close()),
      ...sections,
    );
    this.#glossary.showModal();
  }
}
