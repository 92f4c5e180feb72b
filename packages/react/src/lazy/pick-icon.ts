import { readData } from "@iconlayer/adapters/internal";
import { isGlyph, lookUp } from "@iconlayer/core/internal";
import type { IconSource } from "../read/icon-source.js";

function isIcon(value: unknown): value is IconSource {
  if (typeof value === "function") return true;
  if (typeof value !== "object" || value === null) return false;
  // `in`, because a module namespace that a test runner has mocked throws on an unknown name.
  if ("iconlayer" in value) return isGlyph(value);
  return "$$typeof" in value || "deferred" in value || readData(value) !== undefined;
}

function exportOf(module: unknown, name: string): unknown {
  return lookUp(module as Record<string, unknown> | undefined, name);
}

/** A value that is an icon, or else its default export. CommonJS interop may nest that twice. */
export function pickDefault(module: object): IconSource | undefined {
  const inner = exportOf(module, "default");
  return [module, inner, exportOf(inner, "default")].find(isIcon);
}

/** A named export, or else an entry of the default export. */
export function pickNamed(module: object, name: string): IconSource | undefined {
  return [exportOf(module, name), exportOf(exportOf(module, "default"), name)].find(isIcon);
}
