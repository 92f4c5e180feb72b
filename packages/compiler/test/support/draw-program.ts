import { writeProject } from "@iconlayer/test-kit/project";
import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { vi } from "vitest";
import { BUILDERS } from "./program-builders.js";

const importFile = createRequire(import.meta.url)("./import-file.cjs");

const named = (from, ...names) => names.map((name) => [name, `import { ${name} } from "${from}";`]);
const fromPhosphor = (name) => named(`@phosphor-icons/react/dist/csr/${name}`, name);

/** What a program's files may use without importing it. */
const IMPORTS = [
  ...["Bell", "Heart", "Star"].flatMap(fromPhosphor),
  ...named("@phosphor-icons/react/dist/lib/context", "IconContext"),
  ...named("@iconlayer/react", "Icon", "IconProvider", "createIconSystem", "defineIcon"),
  ...named("@iconlayer/react", "useIconTheme"),
  ...named("react", "Children", "Component", "cloneElement", "createContext", "createElement"),
  ...named("react", "forwardRef", "memo", "useContext", "useMemo", "useRef", "useState"),
  ...named("$root/system.js", "System"),
  ["React", 'import * as React from "react";'],
  ["Sun", 'import Sun from "lucide-react/icons/sun";'],
  ["Flag", 'import Flag from "@tabler/icons-react/icons/IconFlag";'],
  ["Beaker", 'import Beaker from "@heroicons/react/24/solid/BeakerIcon";'],
];

const SYSTEM = `export const System = createIconSystem({
  icons: { bell: Bell, heart: Heart, star: Star },
  aliases: { like: "heart" },
});`;

const ENTRY = `import { renderToStaticMarkup } from "react-dom/server";
  import App from "./app.tsx";
  globalThis.markup = renderToStaticMarkup(<App />);`;

/** A file gets only the imports that it uses, so that none keeps a weight on behalf of another. */
function withImports(path, text) {
  if (!/\.m?[jt]sx?$/.test(path) || text.startsWith("// as written")) return text;
  const toRoot = posix.relative(dirname(path), ".") || ".";
  const lines = IMPORTS.filter(([name]) => new RegExp(`(?<![\\w"/]|\\w\\.)${name}\\b`).test(text))
    .filter(([name]) => !text.includes(`const ${name} `))
    .map(([, line]) => line.replace("$root", toRoot));
  return [...lines, text].join("\n");
}

/** The project of a program, whose `app.tsx` exports a component. */
export function writeProgram({ files }) {
  const hasSystem = Object.values(files).some((text) => /\bSystem\b/.test(text));
  const all = {
    ...(hasSystem && { "system.js": SYSTEM }),
    ...(!files["index.html"] && { "entry.jsx": ENTRY }),
    ...files,
  };
  const entries = Object.entries(all).map(([path, text]) => [path, withImports(path, text)]);
  return writeProject(Object.fromEntries(entries));
}

/** The bundle is for production and has no keys, while the React of the tests asks for them. */
async function run(path) {
  const { error } = console;
  const spy = vi.spyOn(console, "error").mockImplementation((message, ...rest) => {
    if (!String(message).includes('unique "key"')) error(message, ...rest);
  });
  delete globalThis.markup;
  await importFile(pathToFileURL(path).href).finally(() => spy.mockRestore());
  return globalThis.markup;
}

/** Builds a written program for production. `options` of `false` builds without the plugin. */
export async function buildProgram(root, { files, bundler = "esbuild", settings }, options) {
  const outDir = join(root, "node_modules/.out", randomUUID());
  const entry = join(root, files["index.html"] ? "index.html" : "entry.jsx");
  await BUILDERS[bundler]({ root, entry, outDir, options, ...settings?.(root) });
  return join(outDir, "main.mjs");
}

/** The markup that a program draws. */
export async function drawProgram(program, options = {}) {
  return run(await buildProgram(writeProgram(program), program, options));
}
