/** Runs the lesson as a Streamlit component (see mdst/ui/lesson/page.py). */

import { element } from "../dom.js";
import { Lesson } from "../lesson/lesson.js";
import { script, styleSheet } from "./loader.js";

/** @type {Lesson | undefined} */
let lesson;

document.addEventListener("click", (event) => {
  const key = /** @type {Element} */ (event.target).closest("a[data-chapter]")?.getAttribute("data-chapter");
  if (!key || !lesson?.root.isConnected || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  lesson.open(key);
});
window.addEventListener("resize", fillRestOfWindow);

/** Fetch what the lesson needs. After a failure it can be called again. */
export function prepare() {
  return Promise.all([script("vis.js", "vis"), styleSheet("player.css")]);
}

/** @param {{data: {replay: string}, parentElement: HTMLElement}} component */
export async function update({ data, parentElement }) {
  const [vis] = await prepare();
  if (!parentElement.isConnected) return;
  if (lesson && parentElement.contains(lesson.root)) return lesson.retheme();
  lesson?.destroy();
  const last = element("a", { href: "practice", class: "mdst-urge" }, "Now practise");
  lesson = new Lesson(parentElement, JSON.parse(data.replay), vis, { opened: showInAddressAndContents, last });
  new ResizeObserver(() => requestAnimationFrame(fillRestOfWindow)).observe(lesson.root);
  fillRestOfWindow();
  lesson.begin(new URLSearchParams(location.search).get("chapter"));
}

/** @param {string} key */
function showInAddressAndContents(key) {
  history.replaceState(history.state, "", `?chapter=${key}`);
  for (const link of document.querySelectorAll("a[data-chapter]"))
    link.setAttribute("aria-current", String(link.getAttribute("data-chapter") === key));
}

function fillRestOfWindow() {
  if (!lesson?.root.isConnected) return;
  const above = Math.max(0, Math.round(lesson.root.getBoundingClientRect().top));
  lesson.root.style.height = `calc(100dvh - ${above + 8}px)`;
}
