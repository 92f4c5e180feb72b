import { writeFiles } from "@iconlayer/test-kit/project";
import { makeTemp, run } from "./workspace.js";

const page = `
  const html = renderToStaticMarkup(
    h(IconProvider, { size: "lg" }, h(IconProvider, { color: "red" }, h(Icon, { icon: Heart, label: "Like" }))),
  );`;

const FILES = {
  "package.json": '{ "private": true }',
  "esm.mjs": `
    import { Icon, IconProvider } from "@iconlayer/react";
    import "@iconlayer/react/lazy";
    import "@iconlayer/react/remote";
    import "@iconlayer/react/static";
    import { Heart } from "lucide-react";
    import { createElement as h } from "react";
    import { renderToStaticMarkup } from "react-dom/server";
    ${page} console.log(html);`,
  "mixed.mjs": `
    import { createRequire } from "node:module";
    import { Icon } from "@iconlayer/react";
    import { Heart } from "lucide-react";
    import { createElement as h } from "react";
    import { renderToStaticMarkup } from "react-dom/server";
    const { IconProvider } = createRequire(import.meta.url)("@iconlayer/react");
    ${page} console.log(html);`,
  "icon.test.js": `
    const { Icon, IconProvider } = require("@iconlayer/react");
    for (const entry of ["lazy", "remote", "static"]) require("@iconlayer/react/" + entry);
    const { Heart } = require("lucide-react");
    const { createElement: h } = require("react");
    const { renderToStaticMarkup } = require("react-dom/server");
    test("draws", () => { ${page} expect(html).toContain('color="red" width="24"'); });`,
  "typed.tsx": `
    import { createIconSystem, Icon as Base, useIconTheme as useBase } from "@iconlayer/react";
    import { Heart } from "lucide-react";
    export const { Icon, IconProvider, useIconTheme } = createIconSystem({ icons: { like: Heart } });
    export const base = { Base, useTheme: () => useBase() };
    export const like = <Icon name="like" variant="active" />;
    // @ts-expect-error
    export const wrong = <Icon name="like" variant="loud" />;`,
};

/** A new project outside the checkout, with `specs` installed by npm beside an icon library. */
export async function createConsumer(...specs) {
  const folder = makeTemp();
  writeFiles(folder, FILES);
  await run(
    folder,
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    "lucide-react@1",
    "typescript@6.0.3",
    ...specs,
  );
  return folder;
}

export const DRAWN =
  /^<svg[^>]* color="red" width="24" height="24" aria-label="Like" role="img".*<path/;

export const typeCheck = (folder, module) =>
  run(
    folder,
    "npx",
    "tsc",
    "typed.tsx",
    "--strict",
    "--jsx",
    "react-jsx",
    "--module",
    module,
    "--declaration",
    "--outDir",
    "out",
  );
