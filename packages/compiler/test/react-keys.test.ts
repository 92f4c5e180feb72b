import { writeProject } from "@iconlayer/test-kit/project";
import { build } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import iconlayer from "../dist/esm/esbuild.js";

async function bundle(source, settings) {
  const root = writeProject({ "main.jsx": source });
  const { outputFiles } = await build({
    entryPoints: [join(root, "main.jsx")],
    bundle: true,
    write: false,
    format: "cjs",
    jsx: "automatic",
    external: ["react"],
    plugins: [iconlayer()],
    ...settings,
  });
  return { code: outputFiles[0].text, require: createRequire(join(root, "main.jsx")) };
}

describe.each([
  ["lucide-react", "Bell"],
  ["@tabler/icons-react", "IconBell"],
])("the keys of %s's shapes", (library, name) => {
  const button = `import { ${name} } from "${library}"; const Button = () => <${name} />;`;
  const SHAPE_KEY = /"?key"?: ?"(svg-0|\w{6})"/;

  test("stay in a library's production build, which an app runs in development", async () => {
    const { code, require } = await bundle(`${button} export { Button };`, { minify: true });
    const module = { exports: {} };
    new Function("module", "require", code)(module, require);
    const error = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => error.mockRestore());
    const element = require("react").createElement(module.exports.Button);
    expect(require("react-dom/server").renderToStaticMarkup(element)).toContain("<path");
    expect(error).not.toHaveBeenCalled();
  });

  test("leave an app in production, and not in development", async () => {
    const app = `${button} globalThis.Button = Button;`;
    expect((await bundle(app, { minify: true })).code).not.toMatch(SHAPE_KEY);
    expect((await bundle(app)).code).toMatch(SHAPE_KEY);
  });
});
