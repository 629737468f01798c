/**
 * Work something out once for each object, and keep it for as long as that object lives.
 * @template {object} Key @template Value
 * @param {(key: Key) => Value} work
 * @returns {(key: Key) => Value}
 */
export function remembered(work) {
  const known = new WeakMap();
  return (key) => known.get(key) ?? known.set(key, work(key)).get(key);
}
