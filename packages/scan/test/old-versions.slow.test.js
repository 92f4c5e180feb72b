// The oldest versions that docs/libraries.md names, installed by npm under their real names.
import { writeProject } from "@iconlayer/test-kit/project";
import { execFile } from "node:child_process";
import { rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installedIconSets, openIconSet } from "../src/index.js";

const require = createRequire(import.meta.url);
const { Icon } = require("@iconlayer/react");
const { createElement } = require("react");
const { renderToStaticMarkup } = require("react-dom/server");

const INSTALL_TIME = 600_000;

async function install(packages) {
  const root = writeProject({}, []);
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--prefer-offline"];
  const react = `react@${require("react").version}`;
  await promisify(execFile)("npm", ["install", ...flags, react, ...packages], { cwd: root });
  return root;
}

const pathsOf = (element) => renderToStaticMarkup(element).match(/ d="[^"]*"/g);

describe.each([
  [
    [
      "react-icons@4.12.0",
      "@heroicons/react@1.0.6",
      "@tabler/icons-react@2.47.0",
      "lucide-react@0.263.1",
    ],
    [
      { specifier: "react-icons/fi", name: "FiHeart", least: 280 },
      { specifier: "@heroicons/react/outline", name: "HeartIcon", least: 230, hasTwin: true },
      { specifier: "@tabler/icons-react", name: "IconHeart", least: 4900, hasTwin: true },
      { specifier: "lucide-react", name: "Heart", least: 1200 },
    ],
  ],
  [["lucide-react@0.344.0"], [{ specifier: "lucide-react", name: "Heart", least: 1300 }]],
])("%j", (packages, sets) => {
  let root;
  beforeAll(async () => (root = await install(packages)), INSTALL_TIME);
  // So many files take longer to remove than the usual clean-up may.
  afterAll(() => root && rm(root, { recursive: true }), INSTALL_TIME);

  test.each(sets)(
    "$specifier is listed and read",
    ({ specifier, name, least, hasTwin = false }) => {
      const set = openIconSet(specifier, root);
      expect(installedIconSets(root)).toContain(set);
      expect(set.icons.length).toBeGreaterThanOrEqual(least);
      expect(set.read(name).weights.regular[1]).not.toHaveProperty("className");
      expect("fill" in set.readWithTwins(name).weights).toBe(hasTwin);
      expect(set.readAll().size).toBe(set.icons.length);
    },
    120_000,
  );

  test.each(sets)(
    "$specifier draws through <Icon>, without its class names and with variants",
    ({ specifier, name }) => {
      const icon = createRequire(join(root, "package.json"))(specifier)[name];
      const draw = (props) => createElement(Icon, { icon, ...props });
      expect(pathsOf(draw())).toEqual(pathsOf(createElement(icon)));
      expect(renderToStaticMarkup(draw({ className: "mine" }))).toContain(' class="mine"');
      expect(renderToStaticMarkup(draw({ variant: "emphasis" }))).toContain('stroke-width="3"');
    },
    120_000,
  );
});
