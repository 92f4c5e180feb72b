import { describe, expect, test } from "vitest";
import { ALL, summary } from "./support/summary.js";

/** An icon that keeps everything stays the library's own. */
const weightsOf = (...given) => {
  const { Heart, left } = summary(...given);
  return left?.includes("Heart") ? ALL : Heart;
};

const kit = (code, manifest = {}) => ({
  "node_modules/kit/package.json": JSON.stringify({
    name: "kit",
    peerDependencies: { react: "*" },
    ...manifest,
  }),
  "node_modules/kit/index.js": 'export * from "./parts.js";',
  "node_modules/kit/parts.js": code,
});

describe("an icon that is rendered directly keeps", () => {
  test.each([
    [`<Heart />`, "regular"],
    [`<Heart weight="bold" />; <Star weight="thin" />`, "bold"],
    [`<Heart weight={on ? "fill" : undefined} />`, "regular fill"],
    [`createElement(on ? Heart : Star, { weight: "fill" })`, "fill"],
    [`<Heart weight={computed} />`, ALL],
    [`(props) => <Heart {...props} />`, ALL],
    [`(props) => <Heart {...props} weight="thin" />`, "thin"],
    [
      `<IconContext.Provider value={{ weight: "light" }}></IconContext.Provider>; <Heart />`,
      "regular light",
    ],
    [`<IconContext value={{ weight: "light" }} />; <Heart weight="bold" />`, "bold"],
    [`<IconContext.Provider value={theme} />; <Heart />`, ALL],
    [`useContext(IconContext); <Heart />`, "regular"],
    [`provide(IconContext); <Heart />`, ALL],
    [`cloneElement(x, { weight: "fill" }); <Tab><Heart /></Tab>`, "regular fill"],
    [`cloneElement(x, { weight: "fill" }); <a><Heart /></a>`, "regular"],
    [`<Trigger asChild weight="fill"><Heart /></Trigger>`, "regular fill"],
    [`<Heart weight="bold" />; <Icon icon={Heart} variant="active" />`, "bold fill"],
  ])("%s", (code, weights) => expect(weightsOf(code)).toBe(weights));
});

describe("an icon that cannot be followed keeps", () => {
  test.each([
    [``, "regular"],
    [`<Star weight="thin" />`, "regular"],
    [`use(({ icon: Glyph }) => <Glyph weight="bold" />)`, "regular bold"],
    [`const B = ({ icon: Glyph }) => <Glyph weight="bold" />; <B icon={Heart} />`, "regular bold"],
    [`const B = ({ icon: Glyph }) => <Glyph weight="bold" />; <B icon={Star} />`, "regular"],
    [`const B = ({ icon: Glyph }) => <Glyph weight="bold" />; <B icon={load()} />`, "regular bold"],
    [`(item) => <item.icon {...item.props} />`, ALL],
    [`const Row = (props) => <p {...props} />; (props) => <Row {...props} />`, "regular"],
    [`const rows = () => ({ a: () => null }); const Row = rows()[k]; <Row {...x} />`, "regular"],
    [`const Wrapped = memo(pick()); <Wrapped {...x} />`, ALL],
    [`import { Box } from "kit"; <Box {...x} />`, "regular"],
    [`import { Box } from "kit"; <Box as={pick()} {...x} />`, ALL],
    [`import { Box } from "kit"; <Box iconProps={{ weight: "fill" }} />`, "regular fill"],
    [`font({ weight: ["400"] }); font({ weight: "700" })`, "regular"],
    [`({ icon }) => <Icon icon={icon} variant="featured" />`, "regular duotone"],
  ])("%s", (code, weights) => expect(weightsOf(`store(Heart); ${code}`, kit(""))).toBe(weights));

  test.each([
    [`export const B = ({ icon }) => h(icon, { weight: "fill", color: "light" })`, "regular fill"],
    [`export const B = ({ icon, weight = "bold" }) => h(icon, { weight })`, "regular bold"],
    [`export const style = { fontWeight: "bold", "font-weight": "light" }`, "regular"],
  ])("what a dependency asks for: %s", (code, weights) => {
    expect(weightsOf(`import { B } from "kit"; <B icon={Heart} />`, kit(code))).toBe(weights);
  });
});

test.each([
  [`<Glyph weight="bold" />`, { Heart: "bold", Star: "regular" }],
  [`<Icon icon={Glyph} weight="bold" />`, { Heart: "bold", Star: "regular" }],
])("%s asks only of the icons that can get to it", (element, expected) => {
  const code = `const A = ({ icon: Glyph }) => ${element}; const B = ({ icon: Glyph }) => <Glyph />;
    <A icon={Heart} />; <B icon={Star} />;`;
  expect(summary(code)).toEqual(expected);
  expect(summary(`${code} handOver(Star)`).Star).toBe("regular");
  expect(summary(`${code} handOver(Star); <A icon={takeBack()} />`).Star).toBe("regular bold");
});

test("an element keeps what a dependency writes into its clone", () => {
  const files = kit(`import { cloneElement as c } from "react";
    export const Tab = ({ children, on, x }) => c(children, { weight: on ? "fill" : x, variant: x });`);
  const code = `import { Tab } from "kit"; <Tab><Heart /><Icon icon={Star} /></Tab>`;
  expect(summary(code, files)).toEqual({ Heart: "regular fill", Star: "regular fill" });
});

describe("an icon stays the library's own, so that it ships once,", () => {
  test("if a dependency imports it too", () => {
    const files = kit(`export { HeartIcon } from "@phosphor-icons/react";`, {
      dependencies: { "@phosphor-icons/react": "*" },
    });
    const code = `import "kit"; <Icon icon={Heart} />; <Heart />; <Star />`;
    expect(summary(code, files)).toEqual({ left: "Heart", Star: "regular" });
  });

  test("if its whole set is bundled, which a script does not do", () => {
    const whole = `import * as All from "@phosphor-icons/react"; export const pick = (name) => All[name];`;
    expect(summary(`import "./pick"; <Heart />`, { "pick.ts": whole })).toEqual({
      left: "all of @phosphor-icons/react",
    });
    expect(summary(`<Heart />`, { "pick.ts": whole })).toEqual({ Heart: "regular" });
  });
});

describe("a design system in node_modules", () => {
  const head = `import { Icon, IconProvider } from "@iconlayer/react"; import { jsx } from "react/jsx-runtime";`;
  const tab = `${head} export const Tab = ({ children }) => jsx(IconProvider, { variant: "active", children });`;
  const app = `import { Tab } from "kit"; <Tab><Icon icon={Heart} /></Tab>`;
  const listed = (field) => ({ [field]: { "@iconlayer/react": "*" } });

  test.each(["dependencies", "peerDependencies", "devDependencies"])(
    "is read where it has the layer in %s",
    (field) => expect(weightsOf(app, kit(tab, listed(field)))).toBe("regular fill"),
  );

  test("is read behind another package", () => {
    const files = {
      ...kit(`export * from "inner";`, { dependencies: { inner: "*" } }),
      "node_modules/inner/package.json": JSON.stringify(listed("peerDependencies")),
      "node_modules/inner/index.js": tab,
    };
    expect(weightsOf(app, files)).toBe("regular fill");
  });

  test.each([
    [
      "has bundled the layer",
      `export const Tab = () => globalThis[Symbol.for("iconlayer" + version)];`,
    ],
    ["passes its provider on", `${head} export const Tab = wrap(IconProvider);`],
    ["computes a variant", tab.replace('"active"', "pick()")],
  ])("keeps everything if it %s", (_, code) => {
    expect(weightsOf(app, kit(code, listed("devDependencies")))).toBe(ALL);
  });
});
