import { PACKAGE } from "@iconlayer/test-kit/project";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { expectCommandsToWork, expectSameBuild, iconApp } from "./icon-app.js";
import { installWithYarn, run } from "./install.js";

const VERSIONS = {
  "@phosphor-icons/react": "2",
  "@heroicons/react": "2",
  "lucide-react": "1",
  kit: "file:vendor/kit",
  theme: "file:vendor/theme",
  react: "19",
  "react-dom": "19",
  vite: "7",
};

const ICONS = {
  "@phosphor-icons/react": ["HeartIcon", "StarIcon"],
  "@heroicons/react/24/solid": ["CogIcon", "BellIcon"],
  "lucide-react": ["House", "Sun"],
};

const manifest = (name, ...peers) =>
  JSON.stringify({
    name,
    version: "1.0.0",
    type: "module",
    main: "index.js",
    peerDependencies: Object.fromEntries(["react", ...peers].map((peer) => [peer, "*"])),
  });

/** Only a dependency of a dependency asks for `fill`, and Yarn keeps both in archives. */
const DESIGN_SYSTEM = {
  "vendor/.gitignore": "*.js",
  "vendor/kit/package.json": manifest("kit", "theme"),
  "vendor/kit/index.js": 'export { Active } from "theme";',
  "vendor/theme/package.json": manifest("theme", "@iconlayer/react"),
  "vendor/theme/index.js": `import { IconProvider } from "@iconlayer/react";
    import { createElement } from "react";
    export const Active = ({ children }) => createElement(IconProvider, { variant: "active" }, children);`,
};

describe("Yarn's Plug'n'Play", { timeout: 600_000 }, () => {
  let project;
  beforeAll(async () => {
    const app = iconApp(ICONS, { imports: 'import { Active } from "kit";', tag: "Active" });
    project = await installWithYarn(VERSIONS, { ...app, ...DESIGN_SYSTEM });
    expect(existsSync(join(project.root, "node_modules"))).toBe(false);
  }, 900_000);

  test("builds to the same markup with the compiler", () =>
    expectSameBuild(project.root, project.yarn, ICONS));

  test("the commands read the libraries", () => expectCommandsToWork(project.yarn, ICONS));

  test("an audit that Yarn did not start says how to start it", async () => {
    const cli = join(PACKAGE, "../cli/bin/iconlayer.js");
    const { stdout } = await run(project.root, process.execPath, cli, "audit");
    expect(stdout).toContain("yarn iconlayer audit");
  });
});
