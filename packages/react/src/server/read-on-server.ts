import type { Adapter, IconElement } from "@iconlayer/adapters";
import { callComponent, readElement } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { isGlyph, type Drawing } from "@iconlayer/core/internal";
import { cache, isValidElement } from "react";
import { BLANK } from "../draw/blank.js";
import type { DeferredIcon } from "../read/icon-source.js";
import { after, all, type Eventually } from "./eventually.js";

type Adapters = readonly Adapter[] | undefined;

export function isClientReference(value: unknown): boolean {
  return (
    (value as { $$typeof?: symbol } | undefined)?.$$typeof === Symbol.for("react.client.reference")
  );
}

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

/**
 * Read once a request, which also makes React send a repeated glyph once. Hooks keep no state on the
 * server, so any component may be called, and one that depends on the request stays right.
 */
const readComponent = cache(
  (component: unknown, adapters: Adapters): Eventually<Glyph | undefined> => {
    if (!runsHere(component)) return undefined;
    const read = (element: unknown): Glyph | undefined => {
      try {
        return readElement(element as IconElement, adapters);
      } catch {
        // It holds something other than plain SVG.
      }
    };
    // A signal is handled when it renders the component itself.
    const fail = (error: unknown): Glyph | undefined => {
      if (isSignal(error)) return undefined;
      console.error("[iconlayer] An icon component threw, so an empty box is drawn.", error);
      return BLANK;
    };
    try {
      const glyph = after(
        callComponent(component),
        (element) => read(element) ?? after(expand(element), read),
      );
      return glyph instanceof Promise ? glyph.catch(fail) : glyph;
    } catch (error) {
      return fail(error);
    }
  },
);

/** A source in a form that can go to the client, or the component itself if it has none. */
export type Sendable = { icon: unknown } | { local: unknown };

/** `defineIcon` keeps a component that it could not read as the root of its drawing. */
function componentsIn(glyph: Glyph): [string, Drawing][] {
  return Object.entries(glyph.weights).filter(
    ([, drawing]) =>
      drawing?.[0] && typeof drawing[0] !== "string" && !isClientReference(drawing[0]),
  );
}

const readGlyph = cache((glyph: Glyph, adapters: Adapters): Eventually<Sendable> => {
  const unread = componentsIn(glyph);
  if (unread.length === 0) return { icon: glyph };
  return after(all(unread.map(([, [tag]]) => readComponent(tag, adapters))), (parts) => {
    const drawings = unread.map(([weight], at) => [
      weight,
      parts[at]?.weights[weight as "fill"] ?? parts[at]?.weights.regular,
    ]);
    return drawings.every(([, drawing]) => drawing)
      ? { icon: { ...glyph, weights: { ...glyph.weights, ...Object.fromEntries(drawings) } } }
      : { local: glyph };
  });
});

export function readOnServer(source: unknown, adapters: Adapters): Eventually<Sendable> {
  if (isGlyph(source)) return readGlyph(source, adapters);
  if (isClientReference(source) || isClientReference((source as DeferredIcon | null)?.deferred)) {
    return { icon: source };
  }
  if (typeof source !== "function" && !(source as { $$typeof?: symbol } | null)?.$$typeof) {
    // No icon at all, which the client reports. An object may hold what cannot be sent.
    return { icon: source && typeof source === "object" ? {} : source };
  }
  if (isValidElement(source)) return { icon: source };
  return after(readComponent(source, adapters), (glyph) =>
    glyph ? { icon: glyph } : { local: source },
  );
}
