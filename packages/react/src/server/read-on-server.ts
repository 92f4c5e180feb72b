import type { Glyph, IconWeight } from "@iconlayer/core";
import { isGlyph, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { cache, isValidElement } from "react";
import { attachedGlyph } from "../read/as-glyph.js";
import { deferredOf, isClientReference } from "./client-reference.js";
import { after, all, type Eventually } from "./eventually.js";
import { readComponent, type Adapters } from "./read-component.js";

export interface Reading {
  /** The source in a form that can go to the client, or as it was if it has none. */
  icon: unknown;
  canBeSent: boolean;
}

const sent = (icon: unknown): Reading => ({ icon, canBeSent: true });
const kept = (icon: unknown): Reading => ({ icon, canBeSent: false });

/** `defineIcon` keeps a component that it could not read as the root of its drawing. */
function serverComponentIn(drawing: Drawing | undefined): unknown {
  const root = drawing?.[0];
  return typeof root === "string" || isClientReference(root) ? undefined : root;
}

function readWeight(
  glyph: Glyph,
  weight: IconWeight,
  adapters: Adapters,
): Eventually<Drawing | undefined> {
  const component = serverComponentIn(glyph.weights[weight]);
  return after(
    readComponent(component, adapters),
    (read) => read?.weights[weight] ?? read?.weights.regular,
  );
}

const readGlyph = cache((glyph: Glyph, adapters: Adapters): Eventually<Reading> => {
  const unread = WEIGHTS.filter((weight) => serverComponentIn(glyph.weights[weight]));
  if (unread.length === 0) return sent(glyph);

  return after(all(unread.map((weight) => readWeight(glyph, weight, adapters))), (drawings) => {
    if (drawings.includes(undefined)) return kept(glyph);
    const read = Object.fromEntries(unread.map((weight, index) => [weight, drawings[index]]));
    return sent({ ...glyph, weights: { ...glyph.weights, ...read } });
  });
});

function isComponent(source: unknown): boolean {
  if (typeof source === "function") return true;
  return Boolean((source as { $$typeof?: symbol } | null)?.$$typeof) && !isValidElement(source);
}

/** Makes any value of `icon` ready to cross to the client. */
export function readOnServer(source: unknown, adapters: Adapters): Eventually<Reading> {
  if (isGlyph(source)) return readGlyph(source, adapters);
  if (isClientReference(source) || isClientReference(deferredOf(source))) return sent(source);
  // A system's own adapters come before the built-in ones, which the compiler used.
  const compiled = adapters ? undefined : attachedGlyph(source);
  if (compiled) return sent(compiled);
  if (isComponent(source)) {
    return after(readComponent(source, adapters), (glyph) => (glyph ? sent(glyph) : kept(source)));
  }
  // No icon at all, which the client reports. An object may hold what cannot be sent.
  const isObject = typeof source === "object" && source !== null;
  return sent(isObject && !isValidElement(source) ? {} : source);
}
