import fc from "fast-check";
import { BUNDLER_ROUTES } from "./bundler-routes.js";
import { CARGO, carry, load } from "./cargo.js";
import { deliver, DELIVERIES, READINGS } from "./element-readers.js";
import { MODULE_ROUTES } from "./module-routes.js";
import { child, component, system } from "./random-elements.js";
import { SYNTAX_ROUTES } from "./syntax-routes.js";
import { PAGES } from "./whole-programs.js";

const { constantFrom: oneOf, oneof, tuple } = fc;

/** A program has only those that it uses, so that none keeps a weight on behalf of another. */
const HELPERS = {
  Draw: `({ icon: Glyph = Heart, weight }) => <Glyph weight={weight && "thin"} />`,
  Spread: `({ icon: Glyph = Heart, ...rest }) => <Glyph {...rest} />`,
  withWeight: `(Glyph) => () => <Glyph weight="light" />`,
  Pass: `({ icon }) => <Icon icon={icon} variant="emphasis" />`,
  Clone: `({ children }) => cloneElement(children, { weight: "duotone" })`,
  Retype: `({ children }) => <children.type icon={children.props.icon} weight="bold" />`,
  Respread: `({ children }) => <Icon icon={Heart} {...children.props} variant="active" />`,
  Named: `({ icon = "a" }) => <System.Icon name={icon} />`,
  Toolbar: `({ id, ...rest }) => <p id={id}><Named {...rest} /></p>`,
  Menu: `({ items }) => items.map(({ icon }) => <Named icon={icon} />)`,
  Logo: `(props) => <svg viewBox="0 0 9 9" fill="none" stroke="red" {...props}><circle r="4" /></svg>`,
};

/** The same for the components of an installed package, which lists the layer only for development. */
const KIT = {
  Draw: `({ icon = "i" }) => h(icon, { weight: "fill" })`,
  Box: `({ icon = "i", ...rest }) => h(icon, rest)`,
  Clone: `({ children }) => React.cloneElement(children, { weight: "thin" })`,
  Slot: `({ as, icon }) => h(as, { name: icon })`,
  Button: `({ icon }) => h(layer.Icon, { icon, variant: "inactive" })`,
  Tab: `({ children }) => h(layer.IconProvider, { variant: "active" }, children)`,
};

const HIDING =
  'const hide = (value) => [value].reduce((it) => it), yes = hide(true), key = hide("b");';

/** The entries of a table that some code uses, or that those use. */
function declare(table, prefix, code) {
  const usedBy = (text) =>
    Object.keys(table).filter((name) => new RegExp(`[<({]${prefix}${name}\\b`).test(text));
  const names = new Set(usedBy(code).flatMap((name) => [name, ...usedBy(table[name])]));
  return [...names].map((name) => `const ${name} = ${table[name]};`);
}

function elementFiles([options, shared, children]) {
  const body = children.join("");
  const kit = declare(KIT, "kit\\.", body)
    .map((line) => `export ${line}`)
    .join("\n");
  const usesLayer = kit.includes("layer.");
  return {
    "shared.js": `export const Shared = defineIcon(${shared});`,
    "system.js": `import { Shared } from "./shared.js"; ${HIDING}
      export const System = createIconSystem({ ${options} });`,
    "app.tsx": `import { Shared } from "./shared.js"; import * as kit from "kit"; ${HIDING}
      ${declare(HELPERS, "", body).join("\n")}
      export default () => <>${body}</>;`,
    "node_modules/kit/package.json": JSON.stringify({
      name: "kit",
      peerDependencies: { react: "*" },
      devDependencies: usesLayer ? { "@iconlayer/react": "*" } : {},
    }),
    "node_modules/kit/index.js": `// as written
      import React, { createElement as h } from "react";
      ${usesLayer ? 'import * as layer from "@iconlayer/react";' : ""} ${kit}`,
  };
}

const children = fc.array(child, { minLength: 1, maxLength: 3 });
const ofElements = tuple(system, component, children).map((parts) => ({
  files: elementFiles(parts),
}));

/** A value that first takes a route of the language, in a file of its own, and then any other. */
function afterRoute(first, route, cargo) {
  const program = carry(route, { ...cargo, value: "Sent" });
  const files = Object.entries(program.files).map(([path, text]) => {
    const up = "../".repeat(path.split("/").length - 1) || "./";
    return [path, text.includes("Sent") ? `import { Sent } from "${up}start.tsx"; ${text}` : text];
  });
  const sent = `${load(first.code, cargo)} export { Got as Sent };`;
  return { ...program, files: { ...Object.fromEntries(files), "start.tsx": sent } };
}

const isCertain = ({ mayRefuse }) => !mayRefuse;
/** Not every module of a route can wait for another. */
const isAtOnce = ({ code }) => !code.includes("await");
const cargo = oneOf(...Object.values(CARGO));
const routed = (routes) =>
  tuple(
    oneof(oneOf({ code: "const Got = $value;" }), oneOf(...SYNTAX_ROUTES.filter(isAtOnce))),
    oneOf(...routes.filter(isCertain)),
    cargo,
  ).map((parts) => afterRoute(...parts));

const takenApart = tuple(oneOf(...DELIVERIES), oneOf(...READINGS)).map((parts) => ({
  files: { "app.tsx": `${deliver(...parts)} export default Reading;` },
}));

/** Random elements, under what a page's own script puts around them. */
const inPage = tuple(oneOf(...PAGES), ofElements).map(([page, { files }]) => ({
  ...page,
  files: { ...page.files, ...files },
}));

/** Each kind of program, with its share of the runs. */
export const RANDOM_PROGRAMS = [
  { kind: "elements, systems and names", programs: ofElements, share: 8 },
  { kind: "values that pass through the language", programs: routed(SYNTAX_ROUTES), share: 3 },
  { kind: "values that pass through modules", programs: routed(MODULE_ROUTES), share: 1 },
  { kind: "values that the bundler links", programs: routed(BUNDLER_ROUTES), share: 2 },
  { kind: "elements that are taken apart", programs: takenApart, share: 2 },
  { kind: "pages with scripts", programs: inPage, share: 1 },
];
