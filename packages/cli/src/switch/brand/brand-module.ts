import { groupBy } from "../../group-by.js";
import { lineComment, printKey } from "../../output/print-literal.js";
import type { Export } from "../edit/new-imports.js";

export const BRAND_MARK = "Written by iconlayer switch";

/** A system's name, with its new icon or with the reason why it has none. */
export interface BrandEntry {
  name: string;
  to?: Export;
  why?: string | undefined;
}

/** A module whose `icons` can be given to the system's provider. */
export function brandModule(
  entries: readonly BrandEntry[],
  title: string,
  isTypeScript: boolean,
): string {
  const locals = new Map<string, string>();
  const localOf = ({ specifier, name }: Export): string => {
    const key = `${specifier} ${name}`;
    // Two sets of one library may use the same names.
    const isTaken = [...locals.values()].includes(name);
    if (!locals.has(key)) locals.set(key, isTaken ? `${name}_${locals.size}` : name);
    return locals.get(key)!;
  };
  const lines = entries.map(({ name, to, why }) =>
    to ? `  ${printKey(name)}: ${localOf(to)},` : `  ${lineComment(`${name}: ${why}`)}`,
  );
  const exports = entries.flatMap(({ to }) => to ?? []);
  const imports = [...groupBy(exports, ({ specifier }) => specifier)].map(([specifier, group]) => {
    const names = group.map((each) =>
      localOf(each) === each.name ? each.name : `${each.name} as ${localOf(each)}`,
    );
    const list = [...new Set(names)].sort().map((name) => `  ${name},\n`);
    return `import {\n${list.join("")}} from ${JSON.stringify(specifier)};`;
  });
  const union = entries.map(({ name }) => `\n  | ${JSON.stringify(name)}`).join("");
  return [
    lineComment(`${BRAND_MARK}. The system's names in ${title}, for <IconProvider icons={icons}>.`),
    ...(isTypeScript ? ['import type { IconSource } from "@iconlayer/react";'] : []),
    ...imports,
    ...(isTypeScript ? ["", `type IconName =${union};`] : []),
    "",
    "export const icons = {",
    ...lines,
    isTypeScript ? "} satisfies { [name in IconName]?: IconSource };" : "};",
    "",
  ].join("\n");
}
