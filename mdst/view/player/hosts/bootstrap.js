/** Sent with the page: it fetches a script such as streamlit.js, and says so and tries again if a file is missing. */

import { element } from "../dom.js";
import { outbox } from "./outbox.js";

const [FIRST_PAUSE, LONGEST_PAUSE] = [500, 10_000];

/** @typedef {{prepare: () => Promise<unknown>, update: (component: any) => void, sweep?: () => void}} Host */
/** @typedef {{data: {name: string, folder: string, script: string, page: string, address?: string}, parentElement: HTMLElement}} Call */

/** @type {Map<string, Promise<Host>>} */
const fetched = new Map();
/** @type {Map<string, {address: string, text: Promise<string>}>} Each player's latest. */
const replays = new Map();
let failures = 0;
/** @type {Map<string, object>} Each player's latest call. An earlier one gives way to it. */
const latest = new Map();

/** @param {Call} component */
export default function (component) {
  outbox.settle(component.data.page);
  const folder = location.origin + outbox.home + component.data.folder;
  // Asked for together with the player's own script, these arrive sooner.
  if (component.data.script !== "controls.js" && !fetched.has(component.data.script)) {
    document.head.append(
      element("link", { rel: "preload", as: "script", href: `${folder}vis.js` }),
      element("link", { rel: "preload", as: "style", href: `${folder}player.css` }),
    );
  }
  latest.set(component.data.name, component);
  show(component, folder);
  return () => {
    fetched.get(component.data.script)?.then(
      (module) => module.sweep && setTimeout(module.sweep),
      () => {},
    );
  };
}

/** @param {Call} component @param {string} folder */
async function show(component, folder) {
  const { data, parentElement } = component;
  for (let pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
    const [module, replay] = await Promise.all([fetchHost(folder, data.script), fetchReplay(data)]).catch(() => []);
    if (latest.get(data.name) !== component || !parentElement.isConnected) return;
    parentElement.querySelector(".mdst-missing")?.remove();
    if (module) return module.update(replay ? { ...component, data: { ...data, replay } } : component);
    const again = element("button", { type: "button" }, "Try now");
    const words = `${data.script === "controls.js" ? "This control" : "The player"} could not be loaded. Check your connection; mdst keeps trying. `;
    parentElement.append(element("p", { class: "mdst-missing", role: "alert" }, words, again));
    await new Promise((resume) => {
      again.onclick = resume;
      setTimeout(resume, pause);
    });
  }
}

/** @param {Call["data"]} data */
function fetchReplay({ name, address }) {
  if (!address) return "";
  if (replays.get(name)?.address !== address) {
    const text = fetch(outbox.home + address).then((answer) => {
      if (answer.status === 404) outbox.say("redraw"); // the server has moved on, or lost this session
      return answer.ok ? answer.text() : Promise.reject(new Error(answer.statusText));
    });
    text.catch(() => replays.get(name)?.text === text && replays.delete(name));
    replays.set(name, { address, text });
  }
  return replays.get(name)?.text;
}

/** @param {string} folder @param {string} script @returns {Promise<Host>} */
async function fetchHost(folder, script) {
  // A browser remembers that a module has failed, so each new try needs a new address.
  const coming =
    fetched.get(script) ??
    import(`${folder}${script}${failures ? `?try=${failures}` : ""}`).catch((error) => {
      fetched.delete(script);
      failures += 1;
      throw error;
    });
  fetched.set(script, coming);
  const module = await coming;
  await module.prepare();
  return module;
}
