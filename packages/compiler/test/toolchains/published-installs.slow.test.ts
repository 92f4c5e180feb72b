import { writeFiles } from "@iconlayer/test-kit/project";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createServer } from "vite";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { pluginsFor } from "../support/bundlers.js";
import { build, clientCode, start } from "../support/next.js";
import { open } from "../support/show.js";
import { installWithPnpm, installWithYarn } from "./install.js";
import {
  CHANGING,
  expectChanged,
  expectNamesDropped,
  packPackages,
  PRINTING,
  printScreen,
  SCREEN,
} from "./published-system.js";

let packages;
beforeAll(async () => {
  packages = await packPackages();
});

async function screenAt(url) {
  const { page, messages } = await open(url);
  await page.waitForSelector("#screen svg", { timeout: 120_000 });
  await page.waitForLoadState("networkidle");
  // In development, a weight that `onlyWeights` removed is rightly warned of.
  expect(messages.filter((text) => !/404|removed the "regular"/.test(text))).toEqual([]);
  return page.innerHTML("#screen");
}

describe("under Yarn's Plug'n'Play", { timeout: 600_000 }, () => {
  let print;
  let plain;
  beforeAll(async () => {
    const versions = { ...packages, vite: "7", webpack: "5", esbuild: "*" };
    const { root, yarn } = await installWithYarn(versions, { ...SCREEN, ...PRINTING });
    print = (...how) => printScreen(root, (...args) => yarn("node", ...args), ...how);
    plain = await print("vite", false);
  }, 900_000);

  test.each(["vite", "webpack"])(
    "%s draws the same, without the undrawn names",
    async (bundler) => {
      const compiled = await print(bundler, {});
      expect(compiled.html).toBe(plain.html);
      expectNamesDropped(compiled);
    },
  );
});

const VITE_PAGE = {
  "index.html": '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
  "src/main.jsx": `import { createRoot } from "react-dom/client";
    import { Screen } from "./screen";
    createRoot(document.getElementById("root")).render(<Screen />);`,
};

/** The example's screen is a client file. The Server Component draws through both packages too. */
const NEXT_PAGE = {
  "src/app.tsx": `"use client";\n${SCREEN["src/app.tsx"]}`,
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.jsx": `import { Icon } from "@acme/icons";
    import { Liked } from "@acme/icons/hearts";
    import { PartnerBrand } from "@acme/icons/partner";
    import { NavLink, Toggle } from "@acme/ui";
    import { App } from "../src/app";
    const icons = <><Icon name="trash" /><NavLink icon="home" isCurrent /><Toggle icon="favorite" label="Favorite" /></>;
    export default () => <div id="screen"><App /><Liked />{icons}<PartnerBrand>{icons}</PartnerBrand></div>;`,
};

describe("under pnpm", { timeout: 600_000 }, () => {
  let root;
  beforeAll(async () => {
    const { version: next } = createRequire(import.meta.url)("next/package.json");
    root = await installWithPnpm({ ...packages, next }, { ...SCREEN, ...VITE_PAGE, ...NEXT_PAGE });
  }, 900_000);

  async function serveWithVite(options) {
    vi.stubEnv("NODE_ENV", "development");
    onTestFinished(() => void vi.unstubAllEnvs());
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: await pluginsFor("vite", options),
      server: { host: "127.0.0.1", port: 0 },
    });
    try {
      await server.listen();
      const html = await screenAt(server.resolvedUrls.local[0]);
      const { optimized } = server.environments.client.depsOptimizer.metadata;
      return { html, prebundled: Object.keys(optimized) };
    } finally {
      await server.close();
    }
  }

  test("Vite's server pre-bundles the packages, and draws the same", async () => {
    const { html, prebundled } = await serveWithVite({});
    expect(prebundled).toEqual(expect.arrayContaining(["@acme/ui", "@acme/icons/partner"]));
    expect(html).toBe((await serveWithVite(false)).html);
  });

  test("Vite's server applies twins and onlyWeights", async () => {
    expectChanged((await serveWithVite(CHANGING)).html);
  });

  async function buildWithNext(options, bundler) {
    const plugin = `withIconlayer(config, ${JSON.stringify({ ...options, report: "report.json" })})`;
    writeFiles(root, {
      "next.config.mjs": `import withIconlayer from "@iconlayer/compiler/next";
        const config = { typescript: { ignoreBuildErrors: true } };
        export default ${options ? plugin : "config"};`,
    });
    await build(root, `--${bundler}`);
    return screenAt(await start("production", "start", root));
  }

  describe.each(["turbopack", "webpack"])("Next.js with %s", (bundler) => {
    test("draws the same on both sides, without the undrawn names", async () => {
      const plain = await buildWithNext(false, bundler);
      expect(await buildWithNext({}, bundler)).toBe(plain);
      const report = JSON.parse(readFileSync(join(root, "report.json"), "utf8"));
      expectNamesDropped({ report, code: clientCode(root) });
    });

    test("applies twins and onlyWeights", async () => {
      expectChanged(await buildWithNext(CHANGING, bundler));
    });
  });
});
