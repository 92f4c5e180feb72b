import { writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { phosphor } from "./support/drawings.js";
import { render } from "./support/render.js";

const manifest = (fields) =>
  JSON.stringify({ name: "kit", peerDependencies: { "@iconlayer/react": "*" }, ...fields });

test.each([
  ["a plain manifest", manifest(), "is read"],
  ["a byte-order mark", `\uFEFF${manifest()}`, "is read"],
  ["no name", manifest({ name: null }), "is read"],
  ["a legacy code page", Buffer.from(manifest({ author: "José" }), "latin1"), "keeps all"],
  ["an export for browsers alone", manifest({ exports: { browser: "./index.js" } }), "keeps all"],
])("the provider of a dependency with %s gets its weight", async (_, content, outcome) => {
  const root = writeProject({
    "node_modules/kit/package.json": content,
    "node_modules/kit/index.js": 'export { Tab } from "./tab.js";',
    "node_modules/kit/tab.js": `import { IconProvider } from "@iconlayer/react";
      import { createElement } from "react";
      export const Tab = ({ children }) => createElement(IconProvider, { variant: "active" }, children);`,
    "app.jsx": `import { Icon } from "@iconlayer/react"; import { Tab } from "kit";
      import { HeartIcon } from "@phosphor-icons/react";
      export default () => <Tab><Icon icon={HeartIcon} /></Tab>;`,
  });
  const { html, code } = await render(root, {});
  expect(html).toContain(phosphor("Heart", "fill"));
  expect(code.includes(phosphor("Heart", "thin"))).toBe(outcome === "keeps all");
});
