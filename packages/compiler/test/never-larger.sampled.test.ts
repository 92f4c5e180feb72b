import { openIconSet } from "@iconlayer/scan";
import { gzipSize, sample, seededSample } from "@iconlayer/test-kit";
import { PACKAGE, writeProject } from "@iconlayer/test-kit/project";
import { join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { pluginsFor, REACT } from "./support/bundlers.js";

beforeAll(() => void vi.stubEnv("NODE_ENV", "production"));
afterAll(() => void vi.unstubAllEnvs());

const SETS = [
  "@phosphor-icons/react",
  "lucide-react",
  "@tabler/icons-react",
  "@heroicons/react/24/outline",
  "react-icons/fi",
];

/** Every third icon is on two pages, which gives it a chunk of its own. */
function pagesOf(names, count) {
  return Array.from({ length: count }, (_, page) =>
    names.filter((_, at) => at % count === page || (at % 3 === 0 && (at * 7 + 1) % count === page)),
  );
}

function writeApp({ set, icons, pages, through, props = "" }) {
  const all = openIconSet(set, PACKAGE).icons.map(({ name }) => name);
  // Neighbours in the alphabet are alike, so their order matters most.
  const hash = (name) =>
    [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 997, 0);
  const [start] = seededSample([...all.slice(0, -icons).keys()], 1);
  const names = all.slice(start, start + icons).sort((a, b) => hash(a) - hash(b));
  const element = (name) => (through ? `<Icon icon={${name}} />` : `<${name} ${props} />`);
  const files = pagesOf(names, pages).map((own, page) => [
    `page${page}.jsx`,
    `${through ? 'import { Icon } from "@iconlayer/react";' : ""} import { ${own} } from "${set}";
    export default (props) => <p>${own.map(element).join("")}</p>;`,
  ]);
  const loads = files.map(([name]) => `() => import("./${name}")`);
  return writeProject({
    ...Object.fromEntries(files),
    "main.js": `globalThis.pages = [${loads}];`,
  });
}

async function sizeOf(root, options) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: await pluginsFor("vite", options),
    build: { write: false, rolldownOptions: { input: join(root, "main.js"), external: REACT } },
  });
  return output.reduce((sum, { code }) => sum + gzipSize(code), 0);
}

const SHAPES = [
  { icons: 1, pages: 1 },
  { icons: 120, pages: 1 },
  { icons: 120, pages: 8 },
  { icons: 1, pages: 1, through: true },
  { icons: 120, pages: 8, through: true },
];

test.each([
  { set: SETS[0], icons: 120, pages: 1, through: false, props: "{...props}" },
  ...sample(
    SETS.flatMap((set) => SHAPES.map((shape) => ({ set, through: false, ...shape }))),
    5,
  ),
])("$icons shuffled icons of $set on $pages pages (Icon: $through) do not grow", async (app) => {
  const root = writeApp(app);
  expect(await sizeOf(root, {})).toBeLessThanOrEqual(await sizeOf(root, false));
});
