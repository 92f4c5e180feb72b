import { writeFiles } from "@iconlayer/test-kit/project";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { phosphor } from "../support/drawings.js";
import { installWithNpm, run } from "./install.js";

const REMOTE = `{ name: "kit", filename: "remote.js", exposes: { "./like": "./like.js" },
  shared: ["react", "@iconlayer/react"] }`;

const viteConfig = (
  imports,
  plugin,
) => `import iconlayer from "@iconlayer/compiler/vite"; ${imports}
  export default { plugins: [iconlayer(), ${plugin}], build: { outDir: "out", target: "esnext" } };`;

let root;
beforeAll(async () => {
  root = await installWithNpm(
    {
      "@module-federation/vite": "1",
      "@originjs/vite-plugin-federation": "1",
      "@phosphor-icons/react": "2",
      react: "19",
      "react-dom": "19",
      vite: "7",
    },
    {
      ".gitignore": "out",
      "index.html": '<script type="module" src="/main.js"></script>',
      "main.js": 'import("./like.js").then(({ Like }) => console.log(Like));',
      "like.js": `import { Icon } from "@iconlayer/react"; import { createElement } from "react";
        import { HeartIcon } from "@phosphor-icons/react";
        export const Like = () => createElement(Icon, { icon: HeartIcon });`,
    },
  );
}, 900_000);

async function hasFill(config) {
  writeFiles(root, { "vite.config.mjs": config });
  await run(root, process.execPath, "node_modules/vite/bin/vite.js", "build");
  return readdirSync(join(root, "out"), { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .some((name) =>
      readFileSync(join(root, "out", name), "utf8").includes(phosphor("Heart", "fill")),
    );
}

test.each([
  ["@module-federation/vite", "{ federation }", `{ ...${REMOTE}, dts: false }`],
  ["@originjs/vite-plugin-federation", "federation", REMOTE],
])(
  "a remote built with %s keeps the fill that its host may ask for",
  async (from, binding, options) => {
    const config = viteConfig(`import ${binding} from "${from}";`, `federation(${options})`);
    expect(await hasFill(config)).toBe(true);
  },
);

test("the same app without federation loses it", async () => {
  expect(await hasFill(viteConfig("", ""))).toBe(false);
});
