import { warn } from "@iconlayer/core/internal";
import { injectElement } from "./inject-element.js";
import type { InjectSvgOptions } from "./types.js";

const busy = /* @__PURE__ */ new WeakSet<Element>();

const isElement = (value: unknown): value is Element =>
  // Not `instanceof`, which fails for an element of another frame.
  Object(value).nodeType === Node.ELEMENT_NODE;

/** A form or a select has a length too. */
const isList = (value: unknown): value is Iterable<unknown> | ArrayLike<unknown> =>
  !isElement(value) && ("length" in Object(value) || Symbol.iterator in Object(value));

function toElements(target: unknown): Element[] {
  if (typeof target === "string") return Array.from(document.querySelectorAll(target));
  // What querySelector gives when nothing matches.
  if (target === null) return [];
  const list = isList(target) ? Array.from(target) : [target];
  if (list.every(isElement)) return list;
  throw new TypeError("injectSvg takes a selector, an element or a list of elements.");
}

/**
 * Replaces `<img src>` and `data-src` elements with inline SVG, and resolves to how many it did.
 * A file that fails is told to `onEach`, and does not reject.
 */
export async function injectSvg(
  target: string | Element | Iterable<Element> | ArrayLike<Element> | null,
  options: InjectSvgOptions = {},
): Promise<number> {
  let count = 0;
  const inject = async (element: Element): Promise<void> => {
    // An icon keeps its `data-src`, so the same selector finds it again.
    if (busy.has(element) || element.matches("svg[data-iconlayer]")) return;
    busy.add(element);
    const result = await injectElement(element, options).finally(() => busy.delete(element));
    if (!result) return;
    if (result.svg) count++;
    else if (!options.onEach) warn(result.error.message);
    try {
      options.onEach?.(result);
    } catch (error) {
      // As for an event listener: reported, while the other elements go on.
      reportError(error);
    }
  };
  await Promise.all(toElements(target).map(inject));
  return count;
}
