/** Loads a script or style sheet that is served beside the player (see mdst/ui/server/files.py), until it is there. */

import { element } from "../dom.js";

/** @type {Map<string, Promise<any>>} */
const loading = new Map();

/** Resolves to the global that the script defines. @param {string} file @param {string} name */
export function script(file, name) {
  const globals = /** @type {Record<string, any>} */ (window);
  return once(
    file,
    (src) => element("script", { src }),
    () => globals[name],
  );
}

/** @param {string} file */
export function styleSheet(file) {
  return once(
    file,
    (href) => element("link", { rel: "stylesheet", href }),
    () => undefined,
  );
}

/** @param {string} file @param {(url: string) => HTMLElement} make @param {() => any} result */
function once(file, make, result) {
  if (!loading.has(file)) {
    const loaded = new Promise((resolve, reject) => {
      const tag = document.head.appendChild(make(new URL(file, import.meta.url).href));
      tag.onload = () => resolve(result());
      tag.onerror = () => {
        loading.delete(file);
        tag.remove();
        reject(new Error(`could not load ${file}`));
      };
    });
    loading.set(file, loaded);
  }
  return loading.get(file);
}
