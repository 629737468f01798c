/** Runs the lesson in its offline file (see mdst/teaching/lesson/offline.py). A chapter's address is #key. */

import { Lesson } from "../lesson/lesson.js";

const { vis } = /** @type {Record<string, any>} */ (window);
const home = /** @type {HTMLElement} */ (document.querySelector("main"));
const linked = () => location.hash.slice(1) || new URLSearchParams(location.search).get("chapter");

home.replaceChildren();
const lesson = new Lesson(home, JSON.parse(document.getElementById("data")?.textContent ?? ""), vis, {
  opened(key) {
    if (location.protocol !== "about:") history.replaceState(null, "", `#${key}`);
  },
});
lesson.begin(linked());
window.addEventListener("hashchange", () => lesson.begin(linked()));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => lesson.retheme());
