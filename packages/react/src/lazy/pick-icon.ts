import { isGlyph, lookUp } from "@iconlayer/core/internal";
import type { IconSource } from "../read/icon-source.js";

type Module = Record<string, unknown>;

function asIcon(value: unknown): IconSource | undefined {
  const candidate = value as Module | undefined;
  // `in`, because a module namespace that a test runner has mocked throws on an unknown name.
  return typeof value === "function" ||
    (typeof value === "object" &&
      candidate &&
      ("$$typeof" in candidate ||
        "deferred" in candidate ||
        ("iconlayer" in candidate && isGlyph(value))))
    ? (value as IconSource)
    : undefined;
}

/** A value that is an icon, or else its default export. CommonJS interop may nest that twice. */
export function pickDefault(module: object): IconSource | undefined {
  const inner = lookUp(module as Module, "default");
  return asIcon(module) ?? asIcon(inner) ?? asIcon(lookUp(inner as Module, "default"));
}

/** A named export, or else an entry of the default export. */
export function pickNamed(module: object, name: string): IconSource | undefined {
  const named = module as Module;
  return asIcon(lookUp(named, name)) ?? asIcon(lookUp(lookUp(named, "default") as Module, name));
}
