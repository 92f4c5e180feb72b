import { writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { phosphor } from "./support/drawings.js";
import { render } from "./support/render.js";

const TAB = `import { IconProvider } from "@iconlayer/react";
  import { createElement } from "react";
  export const Tab = ({ children }) => createElement(IconProvider, { variant: "active" }, children);`;

const manifest = (fields) =>
  JSON.stringify({ peerDependencies: { "@iconlayer/react": "*" }, ...fields });

/** A package whose provider is behind its entry. */
const designSystem = (name, content = manifest(), from = "./tab.js") => ({
  [`node_modules/${name}/package.json`]: content,
  [`node_modules/${name}/index.js`]: `export { Tab } from "${from}";`,
  [`node_modules/${name}/tab.js`]: TAB,
});

/** A package that only passes another on. */
const gathering = (name, inner, fields) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify(fields),
  [`node_modules/${name}/index.js`]: `export * from "${inner}";`,
});

async function renderUnderTab(files) {
  const app = `import { Icon } from "@iconlayer/react"; import { Tab } from "kit";
    import { HeartIcon } from "@phosphor-icons/react";
    export default () => <Tab><Icon icon={HeartIcon} /></Tab>;`;
  const { html, code } = await render(writeProject({ ...files, "app.jsx": app }), {});
  return {
    drawsFill: html.includes(phosphor("Heart", "fill")),
    keepsAll: code.includes(phosphor("Heart", "thin")),
  };
}

test.each([
  ["that lists the layer", designSystem("kit")],
  ["that forgot to", designSystem("kit", manifest({ peerDependencies: { react: "*" } }))],
  ["with a byte-order mark", designSystem("kit", `\uFEFF${manifest()}`)],
  ["with a null name", designSystem("kit", manifest({ name: null }))],
  ["for browsers alone", designSystem("kit", manifest({ exports: { browser: "./index.js" } }))],
  [
    "with an inner import for browsers alone",
    designSystem("kit", manifest({ imports: { "#tab": { browser: "./tab.js" } } }), "#tab"),
  ],
  ["that another does not list", { ...gathering("kit", "inner", {}), ...designSystem("inner") }],
  [
    "behind two that know nothing of React",
    {
      ...gathering("kit", "middle", { dependencies: { middle: "*" } }),
      ...gathering("middle", "inner", { dependencies: { inner: "*" } }),
      ...designSystem("inner"),
    },
  ],
])("the provider in a dependency %s is read", async (_, files) => {
  expect(await renderUnderTab(files)).toEqual({ drawsFill: true, keepsAll: false });
});

test("a dependency that only the bundler can resolve is read where the bundler finds it", async () => {
  const inLatin1 = Buffer.from(manifest({ author: "José" }), "latin1");
  const result = await renderUnderTab(designSystem("kit", inLatin1));
  expect(result).toEqual({ drawsFill: true, keepsAll: false });
});
