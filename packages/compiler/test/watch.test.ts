import { nodeResolve } from "@rollup/plugin-node-resolve";
import { execFile } from "node:child_process";
import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { pluginsFor, REACT, webpackConfig } from "./support/bundlers.js";
import { pathOf, phosphor } from "./support/drawings.js";
import { edit, link, PACKAGE, writeProject } from "@iconlayer/test-kit/project";

async function watchWebpack(create, name, root) {
  const config = await webpackConfig(name, root, join(root, "out"));
  const compiler = create({ ...config, mode: "development", entry: "./main.js" });
  const watching = compiler.watch({}, () => {});
  return () => promisify(watching.close.bind(watching))();
}

/** Each keeps `out/main.js` up to date, and gives a function that stops it. */
const WATCHERS = {
  async vite(root) {
    const { build } = await import("vite");
    const output = { entryFileNames: "main.js" };
    const watcher = await build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: await pluginsFor("vite"),
      build: {
        outDir: "out",
        watch: {},
        rolldownOptions: { input: join(root, "main.js"), external: REACT, output },
      },
    });
    return () => watcher.close();
  },

  async rollup(root) {
    const watcher = (await import("rollup")).watch({
      input: join(root, "main.js"),
      external: REACT,
      output: { dir: join(root, "out") },
      plugins: [...(await pluginsFor("rollup")), nodeResolve()],
      onwarn() {},
    });
    return () => watcher.close();
  },

  webpack: async (root) => watchWebpack((await import("webpack")).default, "webpack", root),
  rspack: async (root) => watchWebpack((await import("@rspack/core")).rspack, "rspack", root),

  async esbuild(root) {
    const { context } = await import("esbuild");
    const watcher = await context({
      entryPoints: [join(root, "main.js")],
      outdir: join(root, "out"),
      bundle: true,
      external: REACT,
      logLevel: "silent",
      plugins: await pluginsFor("esbuild"),
    });
    await watcher.watch();
    return () => watcher.dispose();
  },
};

test.each(Object.keys(WATCHERS))(
  "%s follows an edit to a provider in another file",
  async (name) => {
    const head = `import { createElement as h } from "react";
    import { Icon, IconProvider } from "@iconlayer/react";`;
    const root = writeProject({
      ".gitignore": "out",
      "main.js": `${head} import { like } from "./like.js";
      console.log(h(IconProvider, { variant: "active" }, like));`,
      "like.js": `${head} import { HeartIcon } from "@phosphor-icons/react";
      export const like = h(Icon, { icon: HeartIcon });`,
    });
    onTestFinished(await WATCHERS[name](root));
    const bundled = () => {
      const code = readFileSync(join(root, "out/main.js"), "utf8");
      return ["fill", "bold"].filter((weight) => code.includes(phosphor("Heart", weight)));
    };
    await expect.poll(bundled).toEqual(["fill"]);
    // A watcher may begin to listen only after it has written its output.
    let saves = 0;
    const save = () => edit(root, "main.js", /"(active|emphasis)"/, `"emphasis" /* ${saves++} */`);
    save();
    const timer = setInterval(save, 5000);
    onTestFinished(() => clearInterval(timer));
    await expect.poll(bundled).toEqual(["bold"]);
  },
);

test("webpack's persistent cache follows an upgrade of the library", async () => {
  const root = writeProject({
    "icons.js": 'export { Heart } from "lucide-react";',
    "main.js": `import { Icon } from "@iconlayer/react"; import { createElement } from "react";
      import { Heart } from "./icons.js";
      console.log(createElement(Icon, { icon: Heart }));`,
    "build.js": `import iconlayer from "@iconlayer/compiler/webpack"; import webpack from "webpack";
      const config = { mode: "development", entry: "./main.js", cache: { type: "filesystem" } };
      webpack({ ...config, externals: /^react/, plugins: [iconlayer()] }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
      });`,
  });
  link(root, "webpack", join(PACKAGE, "node_modules/webpack"));
  link(root, "@iconlayer/compiler", PACKAGE);
  // Files as new as these would not be trusted to the cache.
  for (const name of ["icons.js", "main.js"]) utimesSync(join(root, name), 1e9, 1e9);
  for (const installed of ["lucide-react-0", "lucide-react"]) {
    link(root, "lucide-react", join(PACKAGE, "node_modules", installed));
    await promisify(execFile)(process.execPath, ["build.js"], { cwd: root });
  }
  expect(readFileSync(join(root, "dist/main.js"), "utf8")).toContain(
    pathOf("lucide-react", "Heart", "regular"),
  );
});
