import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MagicString from "magic-string";
import { normalizePath, parseSync, type Plugin } from "vite";

const PACKAGES = [
  "@phosphor-icons/react",
  "lucide-react",
  "@tabler/icons-react",
  "@heroicons/react",
];

type Barrel = Map<string, { file: string; name: string }>;

function readBarrel(path: string): Barrel {
  const { staticExports } = parseSync(path, readFileSync(path, "utf8")).module;
  const barrel: Barrel = new Map();
  for (const { exportName, importName, moduleRequest } of staticExports.flatMap((e) => e.entries)) {
    if (!exportName.name || !importName.name || !moduleRequest) continue;
    const file = normalizePath(join(dirname(path), moduleRequest.value));
    barrel.set(exportName.name, { file, name: importName.name });
  }
  return barrel;
}

/**
 * Points each library import at the icon's own file. Examples keep the imports that a user would
 * write, and neither the browser nor the build loads the 12,000 icons that they do not use.
 */
export function perIconImports(): Plugin {
  const barrels = new Map<string, Barrel>();
  return {
    name: "per-icon-imports",
    config: () => ({ optimizeDeps: { exclude: PACKAGES } }),
    transform: {
      filter: { id: { include: /\.tsx?$/, exclude: /node_modules/ }, code: PACKAGES },
      async handler(code, id) {
        const edited = new MagicString(code);
        const { staticImports } = parseSync(id, code).module;
        for (const { moduleRequest, entries, start, end } of staticImports) {
          if (!PACKAGES.some((name) => moduleRequest.value.startsWith(name))) continue;
          const [path] = (await this.resolve(moduleRequest.value, id))?.id.split("?") ?? [];
          if (!path) continue;
          if (!barrels.has(path)) barrels.set(path, readBarrel(path));
          const imports = entries.map(({ importName, localName }) => {
            const icon = barrels.get(path)?.get(importName.name ?? "");
            return (
              icon &&
              `import { ${icon.name} as ${localName.value} } from ${JSON.stringify(icon.file)};`
            );
          });
          if (imports.every(Boolean)) edited.overwrite(start, end, imports.join(" "));
        }
        return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }) };
      },
    },
  };
}
