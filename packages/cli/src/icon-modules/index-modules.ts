import type { Module, Statement } from "../output/module-files.js";
import { importPath, type ModuleFormat } from "../output/module-format.js";
import { printKey } from "../output/print-literal.js";
import type { SourceIcon } from "../sources/source-icon.js";
import { exportNames, glyphExport, moduleName } from "./export-names.js";

/** The name map for `createIconSystem`, and the index, which also exports `more`. */
export function indexModules(
  icons: readonly SourceIcon[],
  { format, components }: { format: ModuleFormat; components?: boolean | undefined },
  more: readonly Statement[] = [],
): Module[] {
  const from = (icon: SourceIcon): string => `from ${importPath(moduleName(icon), format)};`;
  const union = icons.map(({ name }) => `\n  | ${JSON.stringify(name)}`).join("");
  const entries = icons.map((icon) => `  ${printKey(icon.name)}: ${glyphExport(icon)},\n`);
  return [
    {
      name: "names",
      statements: [
        { types: 'import type { Glyph as _Glyph } from "@iconlayer/react";' },
        ...icons.map((icon) => ({ code: `import { ${glyphExport(icon)} } ${from(icon)}` })),
        { types: `\nexport type IconName =${union};` },
        {
          export: "icons",
          doc: ["Every icon by its name, for `createIconSystem`. Using it bundles them all."],
          // Not `Record`, which is also the name of an icon.
          type: "{ readonly [name in IconName]: _Glyph }",
          value: `{\n${entries.join("")}}`,
        },
      ],
    },
    {
      name: "index",
      statements: [
        ...icons.map((icon) => ({
          both: `export { ${exportNames(icon, components).join(", ")} } ${from(icon)}`,
        })),
        { both: `export { icons } from ${importPath("names", format)};` },
        { types: `export type { IconName } from ${importPath("names", format)};` },
        ...more,
      ],
    },
  ];
}
