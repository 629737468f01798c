/** Sent with the page: it fetches the player (streamlit.js), and says so and tries again if a file does not arrive. */

import { element } from "../dom.js";

const [FIRST_PAUSE, LONGEST_PAUSE] = [500, 10_000];

/** @type {Promise<typeof import("./streamlit.js")> | undefined} */
let fetched;
let failures = 0;
/** @type {Map<string, object>} Each player's latest call. An earlier one gives way to it. */
const latest = new Map();

/** @param {import("./streamlit.js").Component} component */
export default function (component) {
  const folder = new URL(component.data.folder, window.location.href).href;
  // Asked for together with the player's own script, these arrive sooner.
  if (!latest.size) {
    document.head.append(
      element("link", { rel: "preload", as: "script", href: `${folder}vis.js` }),
      element("link", { rel: "preload", as: "style", href: `${folder}player.css` }),
    );
  }
  latest.set(component.data.name, component);
  show(component, folder);
  return () => {
    fetched?.then(
      (module) => setTimeout(module.sweep),
      () => {},
    );
  };
}

/** @param {import("./streamlit.js").Component} component @param {string} folder */
async function show(component, folder) {
  const { data, parentElement } = component;
  for (let pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
    const module = await fetchPlayer(folder).catch(() => null);
    if (latest.get(data.name) !== component || !parentElement.isConnected) return;
    parentElement.querySelector(".mdst-missing")?.remove();
    if (module) return module.update(component);
    const again = element("button", { type: "button" }, "Try now");
    const words = "The player could not be loaded. Check your connection; mdst keeps trying. ";
    parentElement.append(element("p", { class: "mdst-missing", role: "alert" }, words, again));
    await new Promise((resume) => {
      again.onclick = resume;
      setTimeout(resume, pause);
    });
  }
}

/** @param {string} folder */
async function fetchPlayer(folder) {
  // A browser remembers that a module has failed, so each new try needs a new address.
  fetched ??= import(`${folder}player.js${failures ? `?try=${failures}` : ""}`).catch((error) => {
    [fetched, failures] = [undefined, failures + 1];
    throw error;
  });
  const module = await fetched;
  await module.prepare();
  return module;
}
