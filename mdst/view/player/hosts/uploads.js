/** Sends a file to the server's disk, and then the command that opens it (see mdst/ui/server/routes.py). */

import { outbox } from "./outbox.js";

const TRIES = 8;
/** @type {Record<number, string>} */
const REFUSALS = {
  413: "This file is larger than the server, or a proxy before it, allows. Use the command line: mdst solve FILE",
  507: "The server has no room on its disk for this file.",
};
/** @type {XMLHttpRequest | undefined} A later file takes its place. */
let sending;

/** @param {string} command @param {File} file @param {(words: string, failed?: boolean) => void} tell "" once it is there. */
export async function sendFile(command, file, tell) {
  sending?.abort();
  const request = (sending = new XMLHttpRequest());
  request.upload.onprogress = ({ loaded, total }) => tell(`Sending: ${Math.round((100 * loaded) / (total || 1))}%`);
  for (let attempt = 1; attempt <= TRIES; attempt++) {
    request.open("POST", `${outbox.home}mdst/upload/${outbox.token}`);
    await new Promise((resume) => {
      request.onloadend = resume;
      request.send(file);
    });
    if (sending !== request) return;
    if (request.status === 200) {
      outbox.say(command, { receipt: JSON.parse(request.responseText), name: file.name });
      return tell("");
    }
    if (request.status in REFUSALS || request.status === 403) break;
    outbox.say("redraw"); // the server may have lost this session, and then starts another
    await new Promise((resume) => setTimeout(resume, 500 * attempt));
    if (sending !== request) return;
  }
  const cause = request.status ? `The server answered ${request.status}.` : "Check your connection.";
  tell(REFUSALS[request.status] ?? `The file could not be sent. ${cause}`, true);
}
