/** The two controls that are ours and not Streamlit's (see mdst/ui/commands/controls.py). */

import { element } from "../dom.js";
import { outbox } from "./outbox.js";
import { sendFile } from "./uploads.js";

/**
 * @typedef {object} Control
 * @property {"file" | "number"} kind
 * @property {string} name Of its command.
 * @property {string} label
 * @property {number} mostMegabytes
 * @property {number | null} value
 * @property {Record<string, string>} attributes
 */

export const prepare = async () => {};

/** @param {{data: Control, parentElement: HTMLElement}} component */
export function update({ data, parentElement }) {
  if (parentElement.querySelector("input")?.name !== data.name) {
    parentElement.querySelector(".mdst-control")?.remove();
    const parts = data.kind === "file" ? fileParts(data) : numberParts(data);
    parentElement.append(element("div", { class: "mdst-control" }, ...parts));
  }
  const input = /** @type {HTMLInputElement} */ (parentElement.querySelector("input"));
  if (data.kind === "number" && input !== document.activeElement) input.value = String(data.value ?? "");
}

/** @param {Control} control */
function fileParts({ name, label, mostMegabytes }) {
  const input = element("input", { type: "file", name });
  const status = element("small", { role: "status" });
  /** @param {string} words */
  const tell = (words, failed = false) => {
    status.textContent = words;
    status.classList.toggle("mdst-failed", failed);
  };
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (!file) return;
    if (file.size <= mostMegabytes * 2 ** 20) sendFile(name, file, tell);
    else tell(`“${file.name}” is over this server's limit of ${mostMegabytes} MB. Use: mdst solve FILE`, true);
    input.value = ""; // so that the same file can be chosen again
  });
  const zone = element("span", { class: "mdst-drop" }, "Choose a file, or drop it here", input);
  return [element("label", {}, label, zone), status];
}

/** @param {Control} control */
function numberParts({ name, label, attributes }) {
  const input = element("input", { type: "number", name, ...attributes });
  input.addEventListener("change", () => {
    if (input.reportValidity()) outbox.say(name, input.value === "" ? null : input.valueAsNumber);
  });
  return [element("label", {}, label, input)];
}
