import { isExhaustive } from "@iconlayer/test-kit";
import { writeFiles, writeProject } from "@iconlayer/test-kit/project";
import fc from "fast-check";
import { expect, test } from "vitest";
import { render, runtimeOf } from "./support/render.js";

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
    value.map((a) => `((box) => (Reflect.set(box, "it", ${a}), box.it))({})`),
    value.map((a) => `Object.assign({}, { it: ${a} }).it`),
    value.map((a) => `new Map([[key, ${a}]]).get("b")`),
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
const states = tuple(oneOf("selected", "hover"), variant).map(([on, as]) => `{ ${on}: ${as} }`);
const rarely = (part) => maybe(maybe(part));
const look = joined(
  maybe(prop("variant", variant)),
  rarely(prop("weight", weight)),
  rarely(prop("states", states)),
  rarely(oneOf("mirrored", "rotate={90}", 'directional dir="rtl"')),
);
const owner = oneOf("", "S.");

const element = joined(
  owner.map((name) => `<${name}Icon`),
  oneof(prop("icon", icon), prop("name", quoted("a", "b", "old", "none"))),
  look,
  oneOf("/>"),
);
/** An icon as its library renders it. */
const direct = oneof(
  tuple(component, maybe(prop("weight", weight))).map(([tag, props]) => `<${tag} ${props} />`),
  tuple(oneOf("Draw", "Spread", "kit.Draw", "kit.Box"), written(component), maybe(weight)).map(
    ([tag, icon, as]) => `<${tag} icon={${icon}} ${as && `weight=${as}`} />`,
  ),
  tuple(oneOf("memo", "withWeight"), component, maybe(weight)).map(
    ([wrap, tag, as]) => `{createElement(${wrap}(${tag}), ${as ? `{ weight: ${as} }` : null})}`,
  ),
);
const passed = tuple(oneOf("Pass", "kit.Button"), written(icon)).map(
  ([tag, given]) => `<${tag} icon={${given}} />`,
);
const leaf = oneof(
  { weight: 2, arbitrary: element },
  direct,
  passed,
  oneOf("<Pass icon={Logo} />", "<Icon icon={Logo} />"),
);
const wrapped = oneof(
  tuple(oneOf("Clone", "Retype", "kit.Tab", "kit.Clone"), oneof(element, direct)).map(
    ([tag, child]) => `<${tag}>${child}</${tag}>`,
  ),
  tuple(written(weight), direct).map(
    ([as, child]) =>
      `<IconContext.Provider value={{ weight: ${as} }}>${child}</IconContext.Provider>`,
  ),
);
const themed = tuple(
  owner,
  joined(look, maybe(prop("variants", variants)), maybe(prop("icons", icons))),
  leaf,
).map(([name, props, child]) => `<${name}IconProvider ${props}>${child}</${name}IconProvider>`);
const system = joined(
  icons.map((text) => `icons: ${text}, aliases: { old: "b" },`),
  maybe(icon.map((text) => `fallback: ${text},`)),
  maybe(variants.map((text) => `variants: ${text},`)),
  maybe(variant.map((text) => `defaults: { variant: ${text} },`)),
  rarely(oneOf("derive: false", "derive: !yes")),
);

const HEAD = `import { Icon, IconProvider, createIconSystem, defineIcon } from "@iconlayer/react";
import { Heart } from "@phosphor-icons/react/dist/csr/Heart";
import { IconContext } from "@phosphor-icons/react/dist/lib/context";
import Bell from "lucide-react/icons/bell";
import Flag from "@tabler/icons-react/icons/IconFlag";
import Beaker from "@heroicons/react/24/solid/BeakerIcon";
import { cloneElement, createElement, memo } from "react";
const hide = (value) => [value].reduce((it) => it), yes = hide(true), key = hide("b");
`;

/** A program has only those that it uses, so that none keeps a weight on behalf of another. */
const HELPERS = {
  Draw: `({ icon: Glyph = Heart, weight }) => <Glyph weight={weight && "thin"} />`,
  Spread: `({ icon: Glyph = Heart, ...rest }) => <Glyph {...rest} />`,
  withWeight: `(Glyph) => () => <Glyph weight="light" />`,
  Pass: `({ icon }) => <Icon icon={icon} variant="emphasis" />`,
  Clone: `({ children }) => cloneElement(children, { weight: "duotone" })`,
  Retype: `({ children }) => <children.type icon={children.props.icon} weight="bold" />`,
  Logo: `(props) => <svg viewBox="0 0 9 9" fill="none" stroke="red" {...props}><circle r="4" /></svg>`,
};

/** The same for the components of an installed package, which lists the layer only for development. */
const KIT = {
  Draw: `({ icon = "i" }) => h(icon, { weight: "fill" })`,
  Box: `({ icon = "i", ...rest }) => h(icon, rest)`,
  Clone: `({ children }) => React.cloneElement(children, { weight: "thin" })`,
  Button: `({ icon }) => h(layer.Icon, { icon, variant: "inactive" })`,
  Tab: `({ children }) => h(layer.IconProvider, { variant: "active" }, children)`,
};

function programFiles(options, shared, body) {
  const declare = (table, prefix) =>
    Object.entries(table)
      .filter(([name]) => new RegExp(`[<({]${prefix}${name}\\b`).test(body))
      .map(([name, code]) => `export const ${name} = ${code};`)
      .join("\n");
  const kit = declare(KIT, "kit\\.");
  const usesLayer = kit.includes("layer.");
  return {
    "icons.js": `${HEAD} export const Shared = defineIcon(${shared});
      export const S = createIconSystem({ ${options} });`,
    "app.jsx": `${HEAD} import { S, Shared } from "./icons.js"; import * as kit from "kit";
      ${declare(HELPERS, "").replaceAll("export ", "")}
      export default () => <>${body}</>;`,
    "node_modules/kit/package.json": JSON.stringify({
      name: "kit",
      peerDependencies: { react: "*" },
      devDependencies: usesLayer ? { "@iconlayer/react": "*" } : {},
    }),
    "node_modules/kit/index.js": `import React, { createElement as h } from "react";
      ${usesLayer ? 'import * as layer from "@iconlayer/react";' : ""} ${kit}`,
  };
}

test("random programs render the same markup, compiled or not", async () => {
  const root = writeProject({});
  const runtimes = new Set();
  const children = fc.array(oneof(leaf, themed, wrapped), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(system, component, children, async (options, shared, elements) => {
      writeFiles(root, programFiles(options, shared, elements.join("")));
      const [compiled, plain] = [await render(root, {}), await render(root, false)];
      runtimes.add(runtimeOf(compiled));
      expect(compiled.html).toBe(plain.html);
    }),
    {
      seed: Number(process.env.SEED ?? (isExhaustive ? 8 : 7)),
      numRuns: Number(process.env.RUNS ?? (isExhaustive ? 250 : 30)),
      // Each attempt to shrink takes two builds.
      endOnFailure: true,
    },
  );
  expect([...runtimes]).toEqual(expect.arrayContaining(["compiled", "full", "open"]));
});
