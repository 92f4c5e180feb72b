/**
 * Calls back once, when an element is within 200 px of the viewport, or at once where that cannot be
 * observed. Returns what stops the watch, so that an effect can return it.
 */
export function whenVisible(element: Element, callback: () => void): (() => void) | undefined {
  if (!globalThis.IntersectionObserver) return void callback();
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) {
        observer.disconnect();
        callback();
      }
    },
    { rootMargin: "200px" },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
