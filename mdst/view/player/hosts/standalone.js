/** Runs the player in an exported HTML file, which holds the replay and vis-network (see export/html.py). */

import { Player } from "../player.js";

const { vis } = /** @type {Record<string, any>} */ (window);
const home = /** @type {HTMLElement} */ (document.querySelector("main"));
const replay = JSON.parse(document.getElementById("data")?.textContent ?? "");

home.replaceChildren();
const player = new Player(home, replay, vis);
Object.assign(player.root, { player });
const moment = JSON.parse(home.dataset.moment ?? "null");
if (moment) player.goTo(moment, 0);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());
