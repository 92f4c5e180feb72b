import { callComponent } from "@iconlayer/adapters/internal";
import { WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import type { LibraryArtwork } from "../collect/usage.js";
import { borrowDrawing, borrowDuotone } from "../runtime/borrow-drawing.js";
import type { Route } from "./build-plan.js";

function keysOf(value: unknown): string[] {
  if (value instanceof Map) return [...value.keys()].map(String);
  return typeof value === "object" && value && !Array.isArray(value) ? Object.keys(value) : [];
}

/** Undefined for a component that cannot be called outside a render, which React would complain of. */
function propsOf(component: unknown): Record<string, unknown> | undefined {
  const { error } = console;
  console.error = () => {};
  try {
    return callComponent(component).props as Record<string, unknown>;
  } catch {
    return undefined;
  } finally {
    console.error = error;
  }
}

function leadsTo(component: unknown, { weight, keys }: Route, drawing: Drawing): boolean {
  const borrow = weight === "duotone" ? borrowDuotone : borrowDrawing;
  try {
    return JSON.stringify(borrow(component, keys, drawing[1])) === JSON.stringify(drawing);
  } catch {
    // There are no shapes at the end of it.
    return false;
  }
}

function search({ set, name }: LibraryArtwork): Map<Drawing, Route> | undefined {
  const glyph = set.read(name);
  const component = glyph && set.load(name);
  const props = Object.isExtensible(component) && propsOf(component);
  if (!glyph || !props) return undefined;
  const candidates = Object.entries(props).flatMap(([prop, value]) => [
    [prop],
    ...keysOf(value).map((key) => [prop, key]),
  ]);
  const routes = new Map<Drawing, Route>();
  for (const weight of WEIGHTS) {
    const drawing = glyph.weights[weight];
    if (!drawing) continue;
    // Two weights may look alike, and a slimmed icon has only the one that is asked for.
    const own = candidates.filter((keys) => keys.includes(weight));
    const keys = [...own, ...candidates].find((each) =>
      leadsTo(component, { weight, keys: each }, drawing),
    );
    if (!keys) return undefined;
    routes.set(drawing, { weight, keys });
  }
  return routes;
}

const known = new WeakMap<object, Map<Drawing, Route> | undefined>();

/**
 * How to take each of an icon's drawings from its component at run time, found by trying it on the
 * installed version. Undefined if that does not give exactly what the adapters read.
 */
export function findRoutes(artwork: LibraryArtwork): ReadonlyMap<Drawing, Route> | undefined {
  const glyph = artwork.read() && artwork.set.read(artwork.name);
  if (glyph && !known.has(glyph)) known.set(glyph, search(artwork));
  return glyph && known.get(glyph);
}
