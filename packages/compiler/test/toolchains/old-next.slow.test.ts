import { PACKAGE, writeFiles } from "@iconlayer/test-kit/project";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, test } from "vitest";
import { expectEditsToShow, expectLeanBuild, NEXT_CONFIG } from "../support/next.js";
import { installWithNpm } from "./install.js";

describe.each([
  { next: "14", react: "18", builds: [[]], devs: [] },
  { next: "15", react: "19", builds: [[], ["--turbopack"]], devs: [["--turbopack"]] },
  // Its Turbopack settings are still under `experimental`.
  { next: "~15.2", react: "19", builds: [], devs: [["--turbopack"]] },
])("Next.js $next", { timeout: 900_000 }, ({ next, react, builds, devs }) => {
  let root;
  beforeAll(async () => {
    root = await installWithNpm({ next, react, "react-dom": react, "@phosphor-icons/react": "2" });
  }, 900_000);

  const freshApp = () => {
    cpSync(join(PACKAGE, "test/fixtures/next"), root, { recursive: true });
    writeFiles(root, { "next.config.mjs": NEXT_CONFIG });
    return root;
  };
  for (const flags of builds) {
    test(`next build ${flags}`, () => expectLeanBuild(freshApp(), ...flags));
  }
  for (const flags of devs) {
    test(`next dev ${flags}`, () => expectEditsToShow(freshApp(), ...flags));
  }
});
