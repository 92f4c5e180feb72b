import { execFileSync } from "node:child_process";
import { bundle } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import { REACT_ALIASES } from "../../react/test/support/react-aliases.js";

const PAGE = `
  import { renderToString } from "react-dom/server";
  import { IconGallery, SizeTable } from "../src/index.ts";
  import { createIconSystem, defineIcon } from "@iconlayer/react";
  const system = createIconSystem({ icons: { dot: defineIcon(<circle r="4" />) } });
  const complaints = [];
  console.error = (message) => complaints.push(message);
  const html = renderToString(<><IconGallery system={system} /><SizeTable system={system} /></>);
  console.log(JSON.stringify({ html, complaints }));`;

test.each([18, 19])("React %d's server renders working styles, and no warning", async (major) => {
  const input = await bundle(PAGE, {
    resolveDir: import.meta.dirname,
    alias: REACT_ALIASES[major],
    mode: "development",
    platform: "node",
    format: "cjs",
  });
  const { html, complaints } = JSON.parse(execFileSync(process.execPath, { input }));
  const css = html.match(/<style.*?<\/style>/gs).join("");
  expect(css).toContain('&[data-scheme="dark"]');
  expect(css).not.toMatch(/&(amp|quot|gt|lt|#x27);/);
  expect(complaints).toEqual([]);
});
