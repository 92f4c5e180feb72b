import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

const config = (name, plugins) => `import iconlayer from "@iconlayer/compiler/vite";
export default {
  esbuild: { jsx: "automatic" },
  build: {
    outDir: "out/${name}",
    rollupOptions: { input: "src/main.jsx", external: /^react(-dom)?($|\\/)/, output: { entryFileNames: "main.mjs" } },
  },
  plugins: [${plugins}],
};`;

/** An app that prints its markup. Of each library's two icons, one goes to `<Icon>`. */
export function iconApp(icons, wrapper = { imports: "", tag: "" }) {
  const pairs = Object.values(icons);
  return {
    ".gitignore": "out",
    "plain.config.mjs": config("plain", ""),
    "compiled.config.mjs": config("compiled", 'iconlayer({ report: "out/report.json" })'),
    "src/main.jsx": `import { Icon } from "@iconlayer/react";
      import { renderToStaticMarkup } from "react-dom/server";
      ${wrapper.imports}
      ${Object.entries(icons)
        .map(([from, names]) => `import { ${names} } from "${from}";`)
        .join("\n")}
      console.log(renderToStaticMarkup(<${wrapper.tag}>
        ${pairs.map(([given, direct]) => `<Icon icon={${given}} /><${direct} />`).join("\n")}
      </${wrapper.tag}>));`,
    // For `migrate`, which leaves the icons that are rendered to a string.
    "src/weather.jsx": `import { Sun } from "lucide-react";
      export const Weather = () => <p><Sun /></p>;`,
  };
}

/** `exec` runs one of the project's programs, as its package manager does. */
export async function expectSameBuild(root, exec, icons) {
  const markup = {};
  for (const name of ["plain", "compiled"]) {
    await exec("vite", "build", "--config", `${name}.config.mjs`);
    markup[name] = (await exec("node", `out/${name}/main.mjs`)).stdout;
  }
  expect(markup.plain.match(/<svg[^>]*><\w/g)).toHaveLength(Object.values(icons).flat().length);
  expect(markup.compiled).toBe(markup.plain);
  const compiled = JSON.parse(readFileSync(join(root, "out/report.json"), "utf8")).icons;
  expect(compiled.length).toBeGreaterThanOrEqual(Object.keys(icons).length);
}

export async function expectCommandsToWork(exec, icons) {
  const report = JSON.parse((await exec("iconlayer", "audit", "--json")).stdout);
  expect(report.summary).toMatchObject({ files: 4, errors: 0, notInstalled: [] });
  const measured = report.icons.filter(({ bytes }) => bytes > 0).map(({ name }) => name);
  expect(measured.sort()).toEqual(Object.values(icons).flat().sort());

  const sources = Object.entries(icons).map(([from, [name]]) => `${from}:${name}`);
  const sprite = await exec("iconlayer", "sprite", ...sources, "--out", "out/sprite");
  expect(sprite.stdout + sprite.stderr).toContain(`${sources.length} icons`);
  expect((await exec("iconlayer", "migrate")).stdout).toMatch(/^\+.*<Icon icon={Sun}/m);
}
