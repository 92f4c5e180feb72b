import { createServer } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import iconlayer from "../dist/esm/vite.js";
import { drawn, phosphor } from "./support/drawings.js";
import { open } from "./support/show.js";
import { edit, writeFiles, writeProject } from "@iconlayer/test-kit/project";

beforeAll(() => void vi.stubEnv("NODE_ENV", "development"));
afterAll(() => void vi.unstubAllEnvs());

const APP = {
  "index.html": '<div id="root"></div><script type="module" src="/main.jsx"></script>',
  "theme.jsx": `import { IconProvider } from "@iconlayer/react";
    export const Theme = ({ children }) => <IconProvider size={40}>{children}</IconProvider>;`,
  "main.jsx": `import { Icon } from "@iconlayer/react";
    import { HeartIcon, IconContext, StarIcon } from "@phosphor-icons/react";
    import { createRoot } from "react-dom/client";
    import { Theme } from "./theme";
    createRoot(document.getElementById("root")).render(
      <Theme>
        <Icon id="heart" icon={HeartIcon} />
        <IconContext.Provider value={{ weight: "thin" }}><StarIcon id="star" /></IconContext.Provider>
      </Theme>,
    );`,
};

async function start(files, options?, ...others) {
  const root = writeProject(files);
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [iconlayer(options), ...others],
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const opened = await open(server.resolvedUrls.local[0]);
  await expect.poll(() => opened.logs).toContain("[vite] connected.");
  return { root, server, ...opened, heart: drawn(opened.page, "#heart") };
}

test("never loads the root, and follows edits, new files and mistakes", async () => {
  const { root, server, page, heart, messages } = await start(APP);
  await expect.poll(heart).toBe(phosphor("Heart", "regular"));
  expect(await drawn(page, "#star")()).toBe(phosphor("Star", "thin"));
  const { moduleGraph, depsOptimizer } = server.environments.client;
  const loaded = [
    ...moduleGraph.idToModuleMap.keys(),
    ...Object.keys(depsOptimizer.metadata.optimized),
  ].filter((id) => id.includes("@phosphor-icons"));
  expect(loaded).toContainEqual(expect.stringContaining("lib/IconBase"));
  expect(loaded.filter((id) => /index|Heart|react$/.test(id))).toEqual([]);
  expect(messages.filter((text) => !text.includes("404"))).toEqual([]);

  edit(root, "theme.jsx", "size={40}", 'variant="emphasis"');
  await expect.poll(heart).toBe(phosphor("Heart", "bold"));

  edit(root, "main.jsx", "<Theme>", "<Theme><<");
  await page.waitForSelector("vite-error-overlay", { state: "attached" });
  edit(root, "main.jsx", "<Theme><<", "<Theme>");
  writeFiles(root, { "new/look.js": 'export const look = "active";' });
  edit(root, "theme.jsx", /^([^]*)"emphasis"/, 'import { look } from "./new/look"; $1{look}');
  await expect.poll(heart).toBe(phosphor("Heart", "fill"));

  edit(root, "new/look.js", "active", "inactive");
  await expect.poll(heart).toBe(phosphor("Heart", "light"));
});

const WITH_KIT = {
  ...APP,
  "theme.jsx": 'export { Theme } from "kit";',
  "node_modules/kit/package.json": JSON.stringify({
    name: "kit",
    type: "module",
    devDependencies: { "@iconlayer/react": "*" },
  }),
  "node_modules/kit/index.js": `import { IconProvider } from "@iconlayer/react";
    import { createElement } from "react";
    export const Theme = (props) => createElement(IconProvider, { variant: "active", ...props });`,
};

test("a provider in a dependency is served with no option", async () => {
  const { heart, messages } = await start(WITH_KIT);
  await expect.poll(heart).toBe(phosphor("Heart", "fill"));
  expect(messages.filter((text) => !text.includes("404"))).toEqual([]);
});

/** A provider that comes from no file that the scan can know. */
const WITH_UNSEEN = {
  ...APP,
  "theme.jsx": 'export { Theme } from "/theme.unseen";',
};
const unseen = {
  name: "unseen",
  load: (id) => (id.endsWith("/unseen.js") ? WITH_KIT["node_modules/kit/index.js"] : undefined),
  resolveId: (id) => (id === "/theme.unseen" ? "\0/unseen.js" : undefined),
};

test("a pruned weight warns with the fix, and the nearest is drawn", async () => {
  const { heart, messages } = await start(WITH_UNSEEN, { keepWeights: ["bold"] }, unseen);
  await expect.poll(heart).toBe(phosphor("Heart", "bold"));
  expect(messages).toContainEqual(expect.stringContaining('keepWeights: ["fill"]'));
});

test("keepWeights serves a provider that cannot be seen", async () => {
  const { heart, messages } = await start(WITH_UNSEEN, { keepWeights: ["fill"] }, unseen);
  await expect.poll(heart).toBe(phosphor("Heart", "fill"));
  expect(messages.filter((text) => !text.includes("404"))).toEqual([]);
});
