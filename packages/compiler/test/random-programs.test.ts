import { build } from "esbuild";
import fc from "fast-check";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import iconlayer from "../dist/esm/esbuild.js";
import { writeFiles, writeProject } from "@iconlayer/test-kit/project";

const { constantFrom: oneOf, oneof, tuple } = fc;
const joined = (...parts) => tuple(...parts).map((texts) => texts.join(" "));
const maybe = (part) => oneof(oneOf(""), oneOf(""), part);
const quoted = (...words) => oneOf(...words.map((word) => `"${word}"`));

/** The ways to write a value, some of which the compiler can follow. */
const written = (value) =>
  oneof(
    { weight: 6, arbitrary: value },
    tuple(oneOf("yes", "!yes"), value, value).map(([test, a, b]) => `${test} ? ${a} : ${b}`),
    tuple(oneOf("yes", "!yes"), value).map(([test, a]) => `${test} ? ${a} : undefined`),
    tuple(value, value).map(([a, b]) => `({ a: ${a}, ...{ b: ${b} } })[key]`),
    tuple(value, value).map(([a, b]) => `[${a}, ${b}].find((_, at) => at > 0)`),
    value.map((a) => `hide(${a})`),
  );
const prop = (name, value) =>
  oneof(
    { weight: 8, arbitrary: written(value).map((text) => `${name}={${text}}`) },
    value.map((text) => `{...{ ${name}: ${text} }}`),
    value.map((text) => `{...hide({ ${name}: ${text} })}`),
  );

const weight = quoted("thin", "light", "regular", "bold", "fill", "duotone");
const variant = quoted("default", "inactive", "active", "featured", "emphasis", "soft");
const component = oneOf("Heart", "Bell", "Flag", "Beaker");
const icon = oneof(
  { weight: 3, arbitrary: component },
  oneOf("Shared"),
  tuple(component, oneOf("", "derive: false", "derive: true", "directional: true")).map(
    ([a, options]) => `defineIcon(${a}, { ${options} })`,
  ),
  tuple(weight, component, weight, component).map(
    ([v, a, w, b]) => `defineIcon({ ${v}: ${a}, ${w}: ${b} })`,
  ),
);
const variants = tuple(variant, weight).map(([from, to]) => `{ ${from}: ${to} }`);
const icons = tuple(icon, icon).map(([a, b]) => `{ a: ${a}, b: ${b} }`);
const look = joined(maybe(prop("variant", variant)), maybe(maybe(prop("weight", weight))));
const owner = oneOf("", "S.");

const element = joined(
  owner.map((name) => `<${name}Icon`),
  oneof(prop("icon", icon), prop("name", quoted("a", "b", "old", "none"))),
  look,
  oneOf("/>"),
);
const themed = tuple(
  owner,
  joined(look, maybe(prop("variants", variants)), maybe(prop("icons", icons))),
  element,
).map(([name, props, child]) => `<${name}IconProvider ${props}>${child}</${name}IconProvider>`);
const system = joined(
  icons.map((text) => `icons: ${text}, aliases: { old: "b" },`),
  maybe(icon.map((text) => `fallback: ${text},`)),
  maybe(variants.map((text) => `variants: ${text},`)),
  maybe(variant.map((text) => `defaults: { variant: ${text} },`)),
  maybe(oneOf("derive: false", "derive: !yes")),
);

const HEAD = `import { Icon, IconProvider, createIconSystem, defineIcon } from "@iconlayer/react";
import { Heart } from "@phosphor-icons/react/dist/csr/Heart";
import Bell from "lucide-react/icons/bell";
import Flag from "@tabler/icons-react/icons/IconFlag";
import Beaker from "@heroicons/react/24/solid/BeakerIcon";
const hide = (value) => value, yes = hide(true), key = hide("b");
`;

test("random programs render the same markup, compiled or not", async () => {
  const root = writeProject({});
  const require = createRequire(join(root, "index.js"));
  const { renderToStaticMarkup } = require("react-dom/server");
  const sizes = { lean: 0, full: 0 };

  const render = async (plugins) => {
    const { outputFiles } = await build({
      entryPoints: [join(root, "app.jsx")],
      bundle: true,
      write: false,
      logLevel: "silent",
      format: "cjs",
      jsx: "automatic",
      external: ["react"],
      define: { "process.env.NODE_ENV": '"production"' },
      plugins,
    });
    const module = { exports: {} };
    new Function("module", "require", outputFiles[0].text)(module, require);
    if (plugins.length > 0) sizes[outputFiles[0].text.includes("iconNode") ? "full" : "lean"]++;
    return renderToStaticMarkup(module.exports.default());
  };

  const children = fc.array(oneof(element, themed), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(system, component, children, async (options, shared, elements) => {
      writeFiles(root, {
        "icons.js": `${HEAD} export const Shared = defineIcon(${shared});
          export const S = createIconSystem({ ${options} });`,
        "app.jsx": `${HEAD} import { S, Shared } from "./icons.js";
          export default () => <>${elements.join("")}</>;`,
      });
      expect(await render([iconlayer()])).toBe(await render([]));
    }),
    { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 100) },
  );
  // Both runtimes must have been put to the test.
  expect(Math.min(sizes.lean, sizes.full)).toBeGreaterThan(10);
});
