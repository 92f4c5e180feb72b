import { countDifferentPixels, isExhaustive } from "@iconlayer/test-kit";
import { link, PACKAGE, writeFiles } from "@iconlayer/test-kit/project";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUNDLERS } from "./support/bundlers.js";
import { ADAPTER_MARKS, drawn, phosphor } from "./support/drawings.js";
import {
  build,
  clientCode,
  expectEditsToShow,
  expectLeanBuild,
  NEXT_CONFIG,
  start,
} from "./support/next.js";
import { open, show } from "./support/show.js";

const STATES_MARK = "data-iconlayer-state";

/** Inside the repository, because Turbopack follows no link out of it. */
function copyApp(fixture = "next") {
  mkdirSync(join(PACKAGE, ".tmp"), { recursive: true });
  const root = mkdtempSync(join(PACKAGE, ".tmp/next-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  cpSync(join(PACKAGE, "test/fixtures", fixture), root, { recursive: true });
  link(root, "@iconlayer/compiler", PACKAGE);
  writeFiles(root, { "package.json": "{}", "next.config.mjs": NEXT_CONFIG });
  return root;
}

describe.each(["--turbopack", "--webpack"])("next %s", { timeout: 600_000 }, (bundler) => {
  // webpack takes twice as long, so `npm test` has a Turbopack build and `npm run test:all` the rest.
  const isDue = isExhaustive === (bundler === "--webpack");

  test.runIf(isDue)("builds with Phosphor's root in Server Components, and ships no adapter", () =>
    expectLeanBuild(copyApp(), bundler),
  );

  test.runIf(isExhaustive)("draws awkward code as an uncompiled build does", async () => {
    const root = copyApp("awkward");
    await BUNDLERS.esbuild(root, join(root, ".tmp"), false);
    const expected = await show(join(root, ".tmp"));
    writeFiles(root, {
      "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
      "app/page.jsx": `"use client";
        const start = (root) => void (root && import("../src/main"));
        export default () => <div id="root" ref={start} style={{ fontSize: 40 }} />;`,
    });
    await build(root, bundler);
    const { page } = await open(await start("production", "start", root));
    await page.waitForSelector("#done", { timeout: 120_000 });
    expect(countDifferentPixels(await page.screenshot(), expected.pixels)).toBe(0);
    expect(clientCode(root).includes(phosphor("Horse", "bold"))).toBe(false);
  });

  test.runIf(isExhaustive).each([
    ["the least", "HeartIcon", []],
    [
      "the open",
      "Reflect.get(Object.assign(globalThis, { HeartIcon }), 'HeartIcon')",
      ["(size|w|h)-"],
    ],
  ])("a Server Component sends the browser %s runtime alone", async (_, icon, marks) => {
    const root = copyApp();
    for (const name of ["client.jsx", "icons.js", "shared.jsx"]) rmSync(join(root, "app", name));
    writeFiles(root, {
      "app/page.jsx": `import { Icon } from "@iconlayer/react";
        import { HeartIcon } from "@phosphor-icons/react";
        export default () => <Icon id="like" icon={${icon}} />;`,
    });
    await build(root, bundler);
    const client = clientCode(root);
    expect([...ADAPTER_MARKS, STATES_MARK].filter((mark) => client.includes(mark))).toEqual(marks);
    const { page, messages } = await open(await start("production", "start", root));
    expect(await drawn(page, "#like")()).toBe(phosphor("Heart", "regular"));
    expect(await page.getAttribute("#like", "width")).toBe("40");
    expect(messages.filter((text) => !text.includes("404"))).toEqual([]);
  });

  test.runIf(isExhaustive)("shows a weight that an edit to another file makes reachable", () =>
    expectEditsToShow(copyApp(), bundler),
  );
});

test.runIf(isExhaustive)(
  "Turbopack stops at a file that uses the layer and that the scan did not find",
  { timeout: 600_000 },
  async () => {
    const root = copyApp();
    writeFiles(root, {
      ".gitignore": "made",
      "jsconfig.json": '{ "compilerOptions": { "paths": { "@made/*": ["./made/*"] } } }',
      "made/brand.jsx": `import { IconProvider } from "@iconlayer/react";
        export default () => <IconProvider variant="emphasis" />;`,
      "app/[id]/page.jsx":
        "export default async ({ params }) => (await import(`@made/${(await params).id}.jsx`)).default();",
    });
    await expect(build(root, "--turbopack")).rejects.toThrow(/brand\.jsx uses @iconlayer\/react/);
  },
);
