import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { createIconSystem, defineIcon, Icon, useIconTheme } from "../entries/index.js";
import { IconProvider } from "./icon-provider.js";

const WEIGHTS = ["thin", "light", "regular", "bold", "fill", "duotone"];
const icon = defineIcon(
  Object.fromEntries(WEIGHTS.map((weight) => [weight, createElement("text", null, weight)])),
);

/** The weight of each state, from a system's defaults, any providers and the icon's props. */
function weights(defaults, ...levels) {
  const system = createIconSystem({ defaults, variants: { loud: "bold" } });
  const tree = levels
    .slice(0, -1)
    .reduceRight(
      (child, level) => createElement(system.IconProvider, level, child),
      createElement(system.Icon, { icon, ...levels.at(-1) }),
    );
  const drawn = renderToStaticMarkup(tree).matchAll(/(?:state="(\w+)"[^>]*>)?<text[^>]*>(\w+)/g);
  return Object.fromEntries([...drawn].map(([, state = "rest", weight]) => [state, weight]));
}

const selected = { states: { selected: "active" } };
const hover = { states: { hover: "featured" } };

test.each([
  [
    "merge by key over every level",
    [selected, hover, { states: { focus: "loud" } }],
    { rest: "regular", selected: "fill", hover: "duotone", focus: "bold" },
  ],
  [
    "take the nearest variant for a key, and undefined never overrides",
    [selected, { states: { selected: "loud" } }, { states: { selected: undefined } }],
    { rest: "regular", selected: "bold" },
  ],
  [
    "lose one that a provider switches off",
    [selected, { states: { selected: false } }, hover],
    { rest: "regular", hover: "duotone" },
  ],
  [
    "lose one that the icon switches off",
    [{}, selected, { states: { selected: false } }],
    { rest: "regular" },
  ],
  ["go under a nearer variant", [selected, hover, { variant: "inactive" }], { rest: "light" }],
  ["go under a nearer weight", [selected, { weight: "thin" }, {}], { rest: "thin" }],
  [
    "start again beside a nearer variant",
    [selected, { variant: "inactive", ...hover }, {}],
    { rest: "light", hover: "duotone" },
  ],
  [
    "stay over a farther weight",
    [{}, { weight: "thin" }, selected],
    { rest: "thin", selected: "fill" },
  ],
  ["go at a provider that resets", [{}, selected, { reset: true }, {}], { rest: "regular" }],
  [
    "look their variants up last",
    [selected, { variants: { active: "thin" } }, {}],
    { rest: "regular", selected: "thin" },
  ],
])("states %s", (_name, levels, expected) => expect(weights(...levels)).toEqual(expected));

test.each([[{}], [{ selected: false }], [{ hover: "default" }]])(
  "states of %j leave the markup as it is without them",
  (states) => {
    const markup = (props) => renderToStaticMarkup(createElement(Icon, { icon, ...props }));
    expect(markup({ states })).toBe(markup());
  },
);

test("useIconTheme gives the merged states, which are no attribute", () => {
  let theme;
  const Probe = () => void (theme = useIconTheme());
  renderToStaticMarkup(
    createElement(IconProvider, selected, createElement(IconProvider, hover, createElement(Probe))),
  );
  expect([theme.states, theme.attr]).toEqual([{ selected: "active", hover: "featured" }, {}]);
});
