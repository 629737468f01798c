/**
 * What the visitor has done, until the server says that it is carried out (see mdst/ui/commands/desk.py). Every message
 * holds all of it, so a rerun that is cut short, merged or lost loses nothing. The page's scripts share one outbox.
 */

const [FIRST_WAIT, LONGEST_WAIT] = [2500, 20_000]; // milliseconds, before a message is sent again
const BULKY = 10_000; // characters

export class Outbox {
  /** Names the session. */
  token = "";
  /** The address of the app, which ends in a slash. */
  home = "";
  /** The serial number of the last command. */
  serial = 0;
  /** @type {{name: string, shown: () => unknown} | undefined} The widget that was used last, if no command has followed. */
  touched;
  #heard = 0;
  #tries = 0;
  #timer = 0;
  #bulky = false;
  /** @type {[number, string, unknown][]} */
  #commands = [];
  /** @type {((said: object) => void) | undefined} */
  #deliver;

  get waiting() {
    return this.#commands.length > 0;
  }

  /** @param {string} page The path of the page on show. */
  settle(page) {
    const path = location.pathname.replace(/\/$/, "");
    this.home ||= `${page && path.endsWith(`/${page}`) ? path.slice(0, -page.length - 1) : path}/`;
  }

  /** @param {string} name @param {unknown} [value] */
  say(name, value = null) {
    // A widget's value travels by itself, and a later one could overtake it. This keeps its place among the commands.
    if (this.touched) this.#commands.push([++this.serial, "widget", [this.touched.name, this.touched.shown()]]);
    this.touched = undefined;
    this.#commands.push([++this.serial, name, value]);
    this.#send();
  }

  /** What a lost session never carried out goes to its successor, after these commands. @param {string} token @param {[string, unknown][]} first */
  meet(token, first) {
    const owed = [...first, ...this.#commands.map(([, ...command]) => command)];
    this.#commands = owed.map(([name, value], i) => [i + 1, name, value]);
    [this.token, this.serial, this.#heard, this.#deliver] = [token, owed.length, 0, undefined];
  }

  /** @param {number} done @param {boolean} wantsReceipt @param {(said: object) => void} deliver */
  hear(done, wantsReceipt, deliver) {
    [this.#heard, this.#deliver] = [done, deliver];
    this.#commands = this.#commands.filter(([serial]) => serial > done);
    clearTimeout(this.#timer);
    document.body.classList.toggle("mdst-waiting", this.waiting);
    // Streamlit repeats the last message with every later one, so a bulky one is replaced.
    if (this.waiting || wantsReceipt || this.#bulky) this.#send();
  }

  #send(wait = FIRST_WAIT) {
    const said = { token: this.token, heard: this.#heard, commands: [...this.#commands], attempt: ++this.#tries };
    this.#bulky = JSON.stringify(said).length > BULKY;
    document.body.classList.toggle("mdst-waiting", this.waiting);
    this.#deliver?.(said);
    clearTimeout(this.#timer);
    if (this.waiting) this.#timer = window.setTimeout(() => this.#send(Math.min(2 * wait, LONGEST_WAIT)), wait);
  }
}

const shared = /** @type {{mdstOutbox?: Outbox}} */ (window);
export const outbox = (shared.mdstOutbox ??= new Outbox());
