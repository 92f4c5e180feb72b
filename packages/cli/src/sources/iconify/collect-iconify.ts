import type { Drawing } from "@iconlayer/core/internal";
import { fromIconify, SvgError } from "@iconlayer/svg";
import { summarizeWeights } from "../naming/explain-placements.js";
import { toIdentifier, toKebab } from "../naming/icon-name.js";
import type { Placement } from "../naming/place-files.js";
import type { Choice } from "../parse-source.js";
import type { Report } from "../report.js";
import { toGlyph, type SourceIcon } from "../source-icon.js";
import type { SourceOptions } from "../source-options.js";
import type { IconifyIcon, IconifySet } from "./iconify-set.js";
import { faultIn } from "./read-iconify-json.js";

function chooseIcons(set: IconifySet, chosen: readonly Choice[], report: Report): IconifyIcon[] {
  const icons = new Map<string, IconifyIcon>();
  for (const { name: asked, as } of chosen) {
    const icon = set.find(asked) ?? set.find(toKebab(asked));
    if (!icon) {
      const origin = `${set.specifier}:${asked}`;
      report.error(
        origin,
        `${origin}: version ${set.version} has no such icon. Look for it with \`iconlayer search ${asked}\`.`,
      );
      continue;
    }
    const name = as ? toKebab(as) : icon.name;
    // Naming an icon twice is harmless.
    icons.set(`${icon.drawings[0]!.path} ${name}`, { ...icon, name });
  }
  return [...icons.values()];
}

/** Iconify's names are all distinct, but two can give one export, as `h1` and `h-1` do. */
function withDistinctExports(icons: readonly IconifyIcon[]): IconifyIcon[] {
  const taken = new Set<string>();
  return icons.map((icon) => {
    let { name } = icon;
    for (let number = 2; taken.has(toIdentifier(name)); number++) name = `${icon.name}-v${number}`;
    taken.add(toIdentifier(name));
    return { ...icon, name };
  });
}

/** The chosen icons of an Iconify set, or all of them. */
export function collectIconify(
  set: IconifySet,
  chosen: readonly Choice[] | undefined,
  options: SourceOptions,
  report: Report,
): SourceIcon[] {
  // Iconify has already written currentColor wherever an icon is meant to follow the text.
  const color = options.color === "current" ? "current" : "keep";
  const refuse = (path: string, kind: string, cause: string): undefined => {
    const message = `${set.specifier}:${path}: is left out. ${cause}`;
    if (chosen) report.error(kind, message);
    else report.warn(kind, message);
  };
  const read = ({ path, weight }: Placement): Drawing | undefined => {
    const data = set.dataOf(path)!;
    const fault = faultIn(data);
    if (fault) return refuse(path, "bad data", fault);
    try {
      return fromIconify(data, { color, weight }).weights[weight];
    } catch (error) {
      if (!(error instanceof SvgError)) throw error;
      return refuse(path, error.code, error.message);
    }
  };

  const icons = chosen ? chooseIcons(set, chosen, report) : withDistinctExports(set.icons);
  summarizeWeights(
    icons.flatMap(({ drawings }) => drawings),
    report,
  );
  return icons.flatMap(({ name, drawings }) => {
    const weights = new Map(drawings.map((drawing) => [drawing.weight, read(drawing)]));
    if ([...weights.values()].includes(undefined)) return [];
    const files = drawings.map(({ path }) => `${set.specifier}:${path}`);
    const { credit } = set;
    return { name, identifier: toIdentifier(name), glyph: toGlyph(weights), files, credit };
  });
}
