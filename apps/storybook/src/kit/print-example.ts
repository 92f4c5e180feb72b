import { exportOf, printImport, type Library } from "./library";
import vocabulary from "./vocabulary.json";

export const SHEET_IMPORT = 'import "@iconlayer/react/styles.css";';

export interface ExampleSource {
  /** The import statements that are printed as they stand. */
  imports: string[];
  /** What the example takes from the manual's icon system. */
  system: string[];
  /** What it takes from @iconlayer/react beside that system. */
  layer: string[];
  /** The strings that may be icon names. */
  strings: string[];
  /** Names whose icon it takes straight from the library. */
  imported?: string[];
  body: string;
}

/** An example as one file that stands alone, with its icons from the given library. */
export function printExample(source: ExampleSource, library: Library): string {
  const { imports, system, layer, strings, imported = [], body } = source;
  if (system.length === 0) return `${imports.join("\n")}\n\n${body}`;

  const names = strings.filter((name) => Object.hasOwn(vocabulary.icons, name));
  const flipping = names.filter((name) => vocabulary.directional.includes(name));
  const flips = flipping.length > 0;
  const entries = names.map((name) => `    ${name}: ${exportOf(library, name)},`);
  const needed = new Set(["createIconSystem", ...layer]);
  return [
    `import { ${[...needed].join(", ")} } from "@iconlayer/react";`,
    printImport(library, [...names, ...imported]),
    // The sheet is what flips an icon by the page's direction.
    ...new Set([...(flips ? [SHEET_IMPORT] : []), ...imports]),
    "",
    `const { ${system.join(", ")} } = createIconSystem({`,
    "  icons: {",
    ...entries,
    "  },",
    ...(flips ? [`  directional: [${flipping.map((name) => `"${name}"`).join(", ")}],`] : []),
    "});",
    "",
    body,
  ].join("\n");
}
