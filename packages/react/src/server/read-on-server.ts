import { readData } from "@iconlayer/adapters/internal";
import type { Glyph, IconWeight } from "@iconlayer/core";
import { isGlyph, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { cache, isValidElement } from "react";
import { attachedGlyph } from "../read/as-glyph.js";
import { isComponent } from "../read/to-glyph.js";
import { underClassName } from "../read/under-class-name.js";
import { withName } from "../read/with-name.js";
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

const readDataOnce = cache((data: unknown): Glyph | undefined => {
  const glyph = readData(data);
  return glyph && withName(glyph, data);
});

/** What the client needs to say why a value is no icon. An object may hold what cannot be sent. */
function forWarning(source: unknown): unknown {
  if (typeof source !== "object" || source === null || isValidElement(source)) return source;
  const isIconify = "body" in source;
  return isIconify ? { body: "" } : {};
}

/** Makes any value of `icon` ready to cross to the client. `className` is the icon's own prop. */
export function readOnServer(
  source: unknown,
  adapters: Adapters,
  className?: string,
): Eventually<Reading> {
  if (isGlyph(source)) return readGlyph(underClassName(source, className), adapters);
  if (isClientReference(source) || isClientReference(deferredOf(source))) return sent(source);
  // A system's own adapters come before the built-in ones, which the compiler used.
  const compiled = adapters ? undefined : attachedGlyph(source);
  if (compiled) return sent(compiled);
  if (!isComponent(source)) return sent(readDataOnce(source) ?? forWarning(source));
  return after(readComponent(source, adapters, className), (glyph) =>
    glyph ? sent(glyph) : kept(source),
  );
}
