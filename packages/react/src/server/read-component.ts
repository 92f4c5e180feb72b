import type { Adapter, IconElement } from "@iconlayer/adapters";
import { callComponent, readElement, READING_PROPS } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { cache, isValidElement } from "react";
import { BLANK } from "../draw/blank.js";
import { withoutClasses } from "../read/under-class-name.js";
import { withName } from "../read/with-name.js";
import { isClientReference } from "./client-reference.js";
import { after, all, type Eventually } from "./eventually.js";

export type Adapters = readonly Adapter[] | undefined;

/** Whether React would run this component here. Lazy ones are left to React. */
function runsHere(type: unknown): boolean {
  if (type == null || isClientReference(type)) return false;
  const wrapper = type as { render?: unknown; type?: unknown };
  return typeof type === "function" || runsHere(wrapper.render ?? wrapper.type);
}

/** Runs the Server Components in a tree, as React is about to, until only elements are left. */
function expand(node: unknown): Eventually<unknown> {
  if (Array.isArray(node)) return all(node.map(expand));
  if (!isValidElement<{ children?: unknown }>(node)) return node;
  if (runsHere(node.type)) return after(callComponent(node.type, node.props), expand);
  return after(expand(node.props.children), (children) => ({
    type: node.type,
    props: { ...node.props, children },
  }));
}

/** React suspends by throwing a promise or a marked error, and frameworks mark theirs with a digest. */
function isSignal(error: unknown): boolean {
  return (
    !(error instanceof Error) || "digest" in error || error.message.startsWith("Suspense Exception")
  );
}

function recover(error: unknown): Glyph | undefined {
  // React handles a signal when it renders the component itself.
  if (isSignal(error)) return undefined;
  console.error("[iconlayer] An icon component threw, so an empty box is drawn.", error);
  return BLANK;
}

function readPlainSvg(element: unknown, adapters: Adapters, component: unknown): Glyph | undefined {
  try {
    const glyph = readElement(element as IconElement, adapters, component);
    return glyph && withName(glyph, component);
  } catch {
    // It holds something other than plain SVG.
    return undefined;
  }
}

/**
 * It is read once a request, which also makes React send a repeated glyph once. Hooks keep no state
 * on the server, so any component may be called, and one that depends on the request stays right.
 */
const readOnce = cache(
  (component: unknown, adapters: Adapters, className?: string): Eventually<Glyph | undefined> => {
    if (!runsHere(component)) return undefined;
    const read = (element: unknown) => readPlainSvg(element, adapters, component);
    try {
      const glyph = after(
        callComponent(component, { ...READING_PROPS, ...(className && { className }) }),
        (element) => read(element) ?? after(expand(element), read),
      );
      return glyph instanceof Promise ? glyph.catch(recover) : glyph;
    } catch (error) {
      return recover(error);
    }
  },
);

/**
 * A component as a glyph, if it runs on the server and ends in plain SVG. One with classes of its
 * own is asked what becomes of them under the icon's `className`.
 */
export function readComponent(
  component: unknown,
  adapters: Adapters,
  className?: string,
): Eventually<Glyph | undefined> {
  return after(readOnce(component, adapters), (glyph) => {
    if (!className || !glyph?.weights.regular?.[1].className) return glyph;
    return after(readOnce(component, adapters, className), (again) => {
      const drawing = again?.weights.regular;
      if (!drawing) return glyph;
      return {
        ...glyph,
        weights: { ...glyph.weights, regular: withoutClasses(drawing, className) },
      };
    });
  });
}
