/** Far enough ahead that an icon has usually loaded by the time it scrolls in. */
const NEAR_VIEWPORT = "200px";

/**
 * Calls back once, when an element is near the viewport, or at once where that cannot be observed.
 * Returns what stops the watch, so that an effect can return it.
 */
export function whenVisible(element: Element, callback: () => void): (() => void) | undefined {
  if (!globalThis.IntersectionObserver) {
    callback();
    return undefined;
  }
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      callback();
    },
    { rootMargin: NEAR_VIEWPORT },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
