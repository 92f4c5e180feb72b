// SVGR with SVGO over a folder: a typed component for each file, and an index. Its own command
// also runs Prettier, which is left out here.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transform, type Config, type Plugin } from "@svgr/core";

const load = (name: string): Plugin => createRequire(import.meta.url)(name) as Plugin;
const [from, to] = process.argv.slice(2) as [string, string];
const config: Config = {
  plugins: ["@svgr/plugin-svgo", "@svgr/plugin-jsx"].map(load),
  typescript: true,
  icon: true,
  runtimeConfig: false,
};
mkdirSync(to);
const index = readdirSync(from).map((file, at) => {
  const componentName = `Icon${at}`;
  const code = transform.sync(readFileSync(join(from, file), "utf8"), config, { componentName });
  writeFileSync(join(to, `${componentName}.tsx`), code);
  return `export { default as ${componentName} } from "./${componentName}";\n`;
});
writeFileSync(join(to, "index.ts"), index.join(""));
