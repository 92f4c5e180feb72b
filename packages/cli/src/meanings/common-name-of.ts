import type { IconSet } from "@iconlayer/scan";
import { spell } from "../sources/library/paired-icons.js";

/** An export's name in kebab case, without its library's affixes or its style's word. */
export function plainNameOf(set: IconSet, exportName: string): string {
  const regular = set.regularOf(exportName);
  return spell(regular ? regular.set.plainName(regular.name) : set.plainName(exportName));
}

/** What most libraries call an export's picture, if its library says that its own name misleads. */
export function commonNameOf(set: IconSet, exportName: string): string | undefined {
  const { naming } = set.library;
  if (!naming) return undefined;
  const name = plainNameOf(set, exportName);
  if (naming.logos?.test(exportName)) return `${name}-logo`;
  const names = naming.commonNames?.(set.specifier) ?? {};
  if (Object.hasOwn(names, name)) return names[name];
  const [first, ...rest] = name.split("-");
  const start = names[`${first}-*`]?.replace(/-\*$/, "");
  return start && [start, ...rest].join("-");
}
