/** Runs the player in an exported HTML file, which holds the replay and the libraries (see export/html.py). */

import { Player } from "../player.js";

const { vis, Plotly } = /** @type {Record<string, any>} */ (window);
const home = /** @type {HTMLElement} */ (document.querySelector("main"));
const replay = JSON.parse(document.getElementById("replay")?.textContent ?? "");

home.replaceChildren();
const player = new Player(home, replay, { vis, plotly: Promise.resolve(Plotly) });
Object.assign(player.root, { player });
player.transport.jumpTo(Number(home.dataset.firstStep));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());
