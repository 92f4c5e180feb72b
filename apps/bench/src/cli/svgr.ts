// SVGR with SVGO over a folder: a typed component for each file, and an index. Its own command
// also runs Prettier, which is left out here.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "@svgr/core";
import jsx from "@svgr/plugin-jsx";
import svgo from "@svgr/plugin-svgo";

const [from, to] = process.argv.slice(2);
const config = { plugins: [svgo, jsx], typescript: true, icon: true, runtimeConfig: false };
mkdirSync(to);
const index = readdirSync(from).map((file, at) => {
  const componentName = `Icon${at}`;
  const code = transform.sync(readFileSync(join(from, file), "utf8"), config, { componentName });
  writeFileSync(join(to, `${componentName}.tsx`), code);
  return `export { default as ${componentName} } from "./${componentName}";\n`;
});
writeFileSync(join(to, "index.ts"), index.join(""));
