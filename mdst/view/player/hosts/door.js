/** The page's end of the talk with Python: it puts clicks in the outbox, and passes on what the server answers. */

import { greeting, keep } from "./keeper.js";
import { outbox } from "./outbox.js";
import { closeSidebarIfShort, keyAround, onReconnect, shownIn } from "./streamlit-markup.js";
import { sendFile } from "./uploads.js";

/** @typedef {import("./keeper.js").Word & {token: string, page: string, done?: number, busy?: boolean, moved?: boolean}} Answer */

/** @type {Set<string>} */
const tokens = new Set();
let [listening, drawn] = [false, false];

/** @param {{data: Answer, setStateValue: (name: string, value: unknown) => void}} component */
export default function ({ data, setStateValue }) {
  outbox.settle(data.page);
  if (!tokens.has(data.token)) outbox.meet(data.token, greeting(data, tokens.size > 0));
  tokens.add(data.token);
  if (data.token !== outbox.token) return;
  if (data.done !== undefined) outbox.hear(data.done, Boolean(data.moved), (said) => setStateValue("said", said));
  keep(data);
  if (data.done !== undefined && !drawn) closeSidebarIfShort();
  drawn ||= data.done !== undefined;
  if (data.busy) listenForNews();
}

/** While there are jobs. To them it is also the sign that their owner is still here. */
async function listenForNews() {
  if (listening) return;
  listening = true;
  for (let busy = true; busy; ) {
    const { serial, token } = outbox;
    const answer = await fetch(`${outbox.home}mdst/news/${token}`).catch(() => null);
    const news = answer?.ok ? await answer.json().catch(() => null) : null;
    if ((news?.redraw || answer?.status === 404) && !outbox.waiting && serial === outbox.serial) outbox.say("redraw");
    // A job that began meanwhile is not in this answer.
    busy = (news?.busy ?? answer?.status !== 404) || serial !== outbox.serial;
    if (!news || news.redraw) await new Promise((resume) => setTimeout(resume, news ? 200 : 1000));
  }
  listening = false;
}

/** @param {MouseEvent} event */
function clicked(event) {
  const target = /** @type {Element} */ (event.target);
  const button = target.closest("button:enabled");
  const [command, paste] = ["do", "paste"].map((kind) => button && keyAround(button, kind));
  const link = target.closest("a[data-page]")?.getAttribute("data-page");
  if (command) {
    outbox.say(command);
  } else if (paste) {
    const text = /** @type {HTMLTextAreaElement} */ (document.querySelector(`.st-key-text--${paste} textarea`));
    sendFile(paste, new File([text.value], ""), (words, failed) => {
      text.setCustomValidity(failed ? words : "");
      text.reportValidity();
    });
  } else if (typeof link === "string" && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    outbox.say("go", link);
  } else {
    return;
  }
  event.stopPropagation();
  event.preventDefault();
}

/** @param {Event} event */
function touched({ target }) {
  const key = keyAround(/** @type {Element} */ (target), "set");
  const [name] = key.split("--");
  if (!name) return;
  if (outbox.touched && outbox.touched.name !== name) outbox.say("redraw");
  outbox.touched = { name, shown: () => shownIn(`set--${key}`) };
}

document.addEventListener("click", clicked, { capture: true });
for (const kind of ["pointerdown", "focusin", "keydown"]) document.addEventListener(kind, touched, { capture: true });
// Streamlit would find out only at the next message that its session has gone.
onReconnect(() => outbox.say("redraw"));
