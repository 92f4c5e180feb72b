import { writeFileSync } from "node:fs";
import { readVocabulary } from "./read-vocabulary.js";

/**
 * Writes the manual's icon names as one typed map for each library.
 * @param {string} out
 */
export function writeLibraries(out) {
  const { libraries, directional, icons } = readVocabulary();
  const imports = ['import { defineIcon } from "@iconlayer/react";'];
  const maps = Object.entries(libraries).map(([library, { from }], column) => {
    const entries = Object.entries(icons).map(([name, exports]) => {
      const local = `${library}_${name}`;
      imports.push(`import { ${exports[column]} as ${local} } from "${from}";`);
      const icon = directional.includes(name)
        ? `defineIcon(${local}, { directional: true })`
        : local;
      return `    ${name}: ${icon},`;
    });
    return [`  ${library}: {`, ...entries, "  },"];
  });
  const lines = [...imports, "", "export const libraries = {", ...maps.flat(), "};", ""];
  writeFileSync(`${out}/index.ts`, lines.join("\n"));
}
