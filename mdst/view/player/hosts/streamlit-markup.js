/** All that reads Streamlit's markup. Without its test ids the player is less snug, and a lost session is found later. */

/** The element that scrolls, and the one that grows with the page's content. @param {Element} inside */
export function pageAround(inside) {
  const scroller = inside.closest('[data-testid="stMain"]');
  return scroller && { scroller, content: inside.closest('[data-testid="stMainBlockContainer"]') ?? scroller };
}

/** What follows `kind--` in the key that Python gave this element, or "". Streamlit documents these classes. @param {Element} inside @param {string} kind */
export function keyAround(inside, kind) {
  const start = `st-key-${kind}--`;
  const classes = [...(inside.closest?.(`[class*="${start}"]`)?.classList ?? [])];
  return classes.find((name) => name.startsWith(start))?.slice(start.length) ?? "";
}

/** What the widget with this key shows: a label, a number or a tick. Null if that cannot be told. @param {string} key */
export function shownIn(key) {
  const input = document.querySelector(`.st-key-${key} input:is(:checked, :not([type=radio]))`);
  if (!(input instanceof HTMLInputElement) || !input.validity.valid) return null;
  if (input.type === "radio") return input.closest("label")?.textContent ?? null;
  return input.type === "checkbox" ? input.checked : input.type === "number" ? Number(input.value || NaN) : input.value;
}

/** Streamlit does so only in a narrow window. A phone on its side is wide, but has no more room. */
export function closeSidebarIfShort() {
  const button = document.querySelector(
    '[data-testid="stSidebar"]:not([data-collapsed=true]) [data-testid="stSidebarCollapseButton"] button',
  );
  if (window.innerHeight < 460 && button instanceof HTMLElement) button.click();
}

/** @param {() => void} reconnected Called each time that the page has found its server again. */
export function onReconnect(reconnected) {
  const [app, state] = [document.querySelector('[data-testid="stApp"]'), "data-test-connection-state"];
  if (!app) return;
  const changed = () => app.getAttribute(state) === "CONNECTED" && reconnected();
  new MutationObserver(changed).observe(app, { attributeFilter: [state] });
}
