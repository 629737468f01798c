/** All that leans on Streamlit's markup and test ids, which it does not promise to keep. */

/** The element that scrolls, and the one that grows with the page's content. @param {Element} inside */
export function pageAround(inside) {
  const scroller = inside.closest('[data-testid="stMain"]');
  return scroller && { scroller, content: inside.closest('[data-testid="stMainBlockContainer"]') ?? scroller };
}

/** The key that Python gave the button around this element, or "". @param {Element} inside */
export function buttonKey(inside) {
  const holder = inside.closest("button")?.closest('[class*="st-key-"]');
  return holder?.className.match(/st-key-(\S+)/)?.[1] ?? "";
}

/** @param {() => void} reconnected Called each time that the page has found its server again. */
export function onReconnect(reconnected) {
  const [app, state] = [document.querySelector('[data-testid="stApp"]'), "data-test-connection-state"];
  if (!app) return;
  const changed = () => app.getAttribute(state) === "CONNECTED" && reconnected();
  new MutationObserver(changed).observe(app, { attributeFilter: [state] });
}
