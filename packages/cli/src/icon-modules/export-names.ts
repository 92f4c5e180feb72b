import type { IconWeight } from "@iconlayer/core";
import { createHash } from "node:crypto";
import type { SourceIcon } from "../sources/source-icon.js";

/** The generated folder's other modules, and the names that Windows keeps for devices. */
const RESERVED_FILE = /^(index|names|sheet|con|prn|aux|nul|com\d|lpt\d)$/;
/** The index's other exports, and what compilers to CommonJS rely on. */
const RESERVED_EXPORT = /^(IconName|SpriteSheet|Object)$/;
/** File systems take 255 bytes, which the extension and a temporary name must fit in too. */
const MAX_FILE_BYTES = 200;

export function moduleName({ name }: SourceIcon): string {
  if (Buffer.byteLength(name) <= MAX_FILE_BYTES)
    return RESERVED_FILE.test(name) ? `${name}_` : name;
  const hash = createHash("sha256").update(name).digest("hex").slice(0, 8);
  return `${[...name].slice(0, 40).join("")}_${hash}`;
}

export function glyphExport({ identifier }: SourceIcon): string {
  return RESERVED_EXPORT.test(identifier) ? `${identifier}_` : identifier;
}

/** The component that follows the theme, then one for each drawn weight. */
export function componentExports({ identifier, glyph }: SourceIcon): [string, IconWeight?][] {
  const weights = Object.keys(glyph.weights) as IconWeight[];
  return [
    [`${identifier}Icon`],
    ...weights.map((weight): [string, IconWeight] => [
      identifier + weight[0]!.toUpperCase() + weight.slice(1),
      weight,
    ]),
  ];
}

export function exportNames(icon: SourceIcon, components?: boolean): string[] {
  return [glyphExport(icon), ...(components ? componentExports(icon).map(([name]) => name) : [])];
}
