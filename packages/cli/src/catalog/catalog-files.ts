import type { Glyph } from "@iconlayer/core";
import type { IndexEntry } from "@iconlayer/core/internal";
import { lineComment } from "../output/print-literal.js";
import type { CatalogSource } from "./read-source.js";

const FORMAT = 1;

/** One string parses faster than a large literal, in a bundler as in a browser. */
function asParsedJson(value: unknown): string {
  return `JSON.parse('${JSON.stringify(value).replace(/[\\']/g, "\\$&")}')`;
}

/** The text of a catalog's files, by path. Shards are numbered, since blockers filter URLs by word. */
export function catalogFiles(
  { icons, prefix, credit }: CatalogSource,
  shards: readonly Map<string, Glyph>[],
  index: readonly IndexEntry[],
  extension: "js" | "mjs",
): Map<string, string> {
  const types = extension === "js" ? "d.ts" : "d.mts";
  const shardPath = (at: number): string => `shards/${at}.${extension}`;
  const lines = (...text: (string | false | undefined)[]): string =>
    `${text.filter((line) => typeof line === "string").join("\n")}\n`;
  const data = (...text: string[]): string =>
    lines(credit && lineComment(credit), "// prettier-ignore", ...text);

  return new Map([
    [
      `index.${extension}`,
      lines(
        'import { createCatalog } from "@iconlayer/react/lazy";',
        "",
        "export const catalog = /* @__PURE__ */ createCatalog({",
        `  format: ${FORMAT},`,
        prefix !== "icon" && `  prefix: ${JSON.stringify(prefix)},`,
        "  shards: [",
        ...shards.map((_, at) => `    () => import("./${shardPath(at)}"),`),
        "  ],",
        "});",
      ),
    ],
    [
      `index.${types}`,
      lines(
        'import type { IconCatalog } from "@iconlayer/react/lazy";',
        "",
        "export declare const catalog: IconCatalog<IconName>;",
        "",
        "// prettier-ignore",
        "export type IconName =",
        `${icons.map(({ name }) => `  | ${JSON.stringify(name)}`).join("\n")};`,
      ),
    ],
    [
      `search.${extension}`,
      lines(
        'import { createIconSearch } from "@iconlayer/react/lazy";',
        "",
        "// prettier-ignore",
        `export const searchIcons = createIconSearch({ format: ${FORMAT}, icons: ${asParsedJson(index)} });`,
      ),
    ],
    [
      `search.${types}`,
      lines(
        'import type { IconSearch } from "@iconlayer/react/lazy";',
        `import type { IconName } from "./index.${extension}";`,
        "",
        "export declare const searchIcons: IconSearch<IconName>;",
      ),
    ],
    ...shards.map((shard, at): [string, string] => [
      shardPath(at),
      data(`export default ${asParsedJson(Object.fromEntries(shard))};`),
    ]),
  ]);
}
