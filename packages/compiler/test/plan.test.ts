import { describe, expect, test } from "vitest";
import { ALL, reportOf, summary } from "./support/summary.js";

describe("keeps the weights that can be reached", () => {
  test.each([
    [`<Icon icon={Heart} />`, "regular"],
    [`<Icon icon={Heart} variant={on ? "active" : "default"} />`, "regular fill"],
    [`<Icon icon={Heart} variant={on && "active"} />`, "regular fill"],
    [`<Icon icon={Heart} variant="active" weight="thin" />`, "thin"],
    [`<Icon icon={Heart} variant="active" weight={on ? "thin" : undefined} />`, "fill thin"],
    [`<Icon icon={Heart} weight={iconWeights.featured} />`, "duotone"],
    [`<Icon icon={Heart} variant="constructor" />`, "regular"],
    [`<Icon icon={Heart} variant={computed} />`, ALL],
    [`let v = "active"; if (on) v = "emphasis"; <Icon icon={Heart} variant={v} />`, "bold fill"],
    [`let v = "act"; v += "ive"; <Icon icon={Heart} variant={v} />`, ALL],
    [`const m = { a: "active" }; <Icon icon={Heart} variant={m[k]} />`, "regular fill"],
    [`const m = { a: "active" }; m.a = x; <Icon icon={Heart} variant={m.a} />`, ALL],
    [`const m = { a: { b: "active" } }; change(m); <Icon icon={Heart} variant={m.a.b} />`, ALL],
    [`const m = ["active"]; m.push(x); m.map((v) => <Icon icon={Heart} variant={v} />)`, ALL],
    [`["active", "inactive"].map((v) => <Icon icon={Heart} variant={v} />)`, "light fill"],
    [`const p = { variant: "active" }; <Icon icon={Heart} {...p} />`, "fill"],
    [`const p = { variant: undefined }; <Icon icon={Heart} variant="active" {...p} />`, "regular"],
    [`({ variant, weight, states, sizes, ...rest }) => <Icon icon={Heart} {...rest} />`, "regular"],
    [`({ variant, weight, ...rest }) => <Icon icon={Heart} {...rest} />`, ALL],
    [`createElement(Icon, { icon: Heart, variant: "active" })`, "fill"],
    [`cloneElement(x, { variant: "active" }); <Tab><Icon icon={Heart} /></Tab>`, "regular fill"],
    [`cloneElement(x, { variant: "active" }); <a><Icon icon={Heart} /></a>`, "regular"],
    [`<IconProvider variant="inactive" size={x} />; <Icon icon={Heart} />`, "regular light"],
    [`<IconProvider variant="inactive" />; <Icon icon={Heart} variant="active" />`, "fill"],
    [`<IconProvider variant={x} />; <Icon icon={Heart} />`, ALL],
    [`<IconProvider {...x} />; <Icon icon={Heart} variant="active" />`, ALL],
    [`<IconProvider {...x} />; <Icon icon={Heart} weight="bold" />`, "regular bold"],
    [
      `<IconProvider variants={{ active: "bold" }} />; <Icon icon={Heart} variant="active" />`,
      "bold fill",
    ],
    [
      `const S = createIconSystem({ variants: { soft: "thin" } }); <S.Icon icon={Heart} variant="soft" />`,
      "thin",
    ],
    [
      `const S = createIconSystem({ variants: { soft: "thin" } }); <S.IconProvider variant="soft" />; <Icon icon={Heart} />`,
      "regular thin",
    ],
    [
      `const S = createIconSystem({ defaults: { weight: "light" } }); <S.Icon icon={Heart} />`,
      "regular light",
    ],
    [`<Slot variant="active"><Icon icon={Heart} /></Slot>`, "regular fill"],
    [`<child.type variant="active" />; <B><Icon icon={Heart} /></B>`, "regular fill"],
    [`<Icon icon={Heart} states={{ selected: "active", hover: false }} />`, "regular fill"],
    [`<Icon icon={Heart} weight="thin" states={{ hover: "emphasis" }} />`, "bold thin"],
    [`<Icon icon={Heart} states={x} />`, ALL],
    [`<IconProvider states={{ focus: "featured" }} />; <Icon icon={Heart} />`, "regular duotone"],
    [
      `<IconProvider states={{ focus: "featured" }} />; <Icon icon={Heart} weight="bold" />`,
      "bold",
    ],
    [
      `const S = createIconSystem({ variants: { soft: "thin" }, defaults: { states: { disabled: "soft" } } }); <S.Icon icon={Heart} />`,
      "regular thin",
    ],
  ])("%s", (code, weights) => {
    expect(summary(code).Heart).toBe(weights);
  });

  test("icon by icon", () => {
    expect(summary(`<Icon icon={Heart} variant="active" />; <Icon icon={Star} {...x} />`)).toEqual({
      Heart: "fill",
      Star: ALL,
      partial: true,
    });
  });

  test("name by name, with an alias counting for all", () => {
    const system = `const { Icon: I } = createIconSystem({ icons: { a: Heart, b: Star }, aliases: { c: "a" } });`;
    expect(summary(`${system} <I name="a" variant="active" />; <I name="b" />`)).toEqual({
      Heart: "fill",
      Star: "regular",
    });
    expect(summary(`${system} <I name="c" variant="active" />`).Heart).toBe("fill");
  });

  test("as the options say", () => {
    const code = `<Icon icon={Heart} variant={x} />; <Icon icon={Star} weight="thin" />`;
    expect(summary(code, {}, { keepWeights: ["bold"] }).Star).toBe("bold thin");
    expect(summary(code, {}, { onlyWeights: ["regular", "light"] })).toEqual({
      Heart: "regular light",
      Star: "light",
    });
  });
});

describe("compiles an icon wherever it goes, with the least runtime", () => {
  const compiled = { Heart: "regular" };
  const left = { adapters: true };
  const reads = { partial: true };
  test.each([
    [`const I = on ? Heart : null; I && <Icon icon={I} />`, compiled],
    [`const I = on ? Heart : null; <I />; <Icon icon={I} />`, compiled],
    [`const I = Heart; <I />; <Icon icon={I} />`, compiled],
    [`const m = { Heart }; Object.keys(m); <Icon icon={m[k]} />`, compiled],
    [`const m = { Heart }; <m.Heart />; <Icon icon={m[k]} />`, compiled],
    [`const m = { Heart, get() { return this.Heart } }; <Icon icon={m.Heart} />`, compiled],
    [
      `const l = [{ icon: Heart }]; l.filter((i) => i.x).map(({ icon }) => <Icon icon={icon} />)`,
      compiled,
    ],
    [
      `const l = [{ icon: Heart }]; <Menu items={l} />; l.map((i) => <Icon icon={i.icon} />)`,
      compiled,
    ],
    [`Object.entries({ Heart }).map(([k, v]) => <Icon key={k} icon={v} />)`, compiled],
    [`vi.mock("@iconlayer/react"); <Icon icon={Heart} />`, { left: "Heart", adapters: true }],
    [`for (const i of [Heart]) <Icon icon={i} />`, compiled],
    [
      `const g = { iconlayer: 1, weights: { regular: ["svg", {}] } } as const; <Icon icon={g} />; <B icon={g} />`,
      { "a glyph": "regular" },
    ],
    [`use((Heart) => <Icon icon={Heart} />)`, reads],
    [
      `const B = ({ icon }) => <Icon icon={icon} variant="active" />; <B icon={Bell} />`,
      { Bell: "fill" },
    ],
    [`const L = (p) => <svg viewBox="0 0 1 1" {...p} />; <Icon icon={L} />`, {}],
    [`const L = (p) => <svg viewBox={useBox()} {...p} />; <Icon icon={L} />`, reads],
    [`const L = () => <svg viewBox="0 0 1 1"><g id="a" /></svg>; <Icon icon={L} />`, reads],
    [
      `const L = (p) => <svg viewBox="0 0 1 1" className="a" {...p} />; <Icon icon={L} className="b" />`,
      reads,
    ],
    [`(Icon) => <Icon icon={Heart} />`, compiled],
    [
      `const S = createIconSystem({ adapters: x, icons: { Heart } }); <S.Icon icon={Star} />`,
      { left: "Heart Star", adapters: true },
    ],
    [
      `createIconSystem({ adapters: x }); <IconProvider icons={{ Heart }} />`,
      { left: "Heart", ...left },
    ],
    [`<Icon icon={defineIcon(Heart, { adapters: x })} />`, { Heart: ALL, ...left }],
    [`<Icon icon={Heart} />; styled(Icon)`, { ...compiled, ...reads }],
    [`<Icon icon={Heart} />; wrap(IconProvider)`, { Heart: ALL }],
    [
      `use(({ icon }) => <Icon icon={icon} variant="active" />); <B icon={defineIcon(Heart)} />`,
      { "defineIcon: Heart": "fill", ...reads },
    ],
    [
      `const S = createIconSystem({ derive: false }); <S.Icon icon={Bell} weight="bold" />`,
      { Bell: "bold" },
    ],
    [
      `const S = createIconSystem({ derive: false }); <S.Icon icon={Bell} weight="bold" />; <Icon icon={Bell} />`,
      { Bell: "regular bold", ...reads },
    ],
  ])("%s", (code, expected) => {
    expect(summary(code)).toEqual(expected);
  });
});

describe("across files", () => {
  const system = `import { createIconSystem } from "@iconlayer/react";
    import { HeartIcon } from "@phosphor-icons/react";
    export const { Icon: Pic } = createIconSystem({ icons: { like: HeartIcon } });`;
  const weightsWith = (files, options?) =>
    reportOf(
      {
        "ui/icons.ts": system,
        "a.tsx": `import { Pic } from "./ui/icons"; <Pic name="like" />`,
        ...files,
      },
      options,
    )
      .icons[0].weights.map(({ weight }) => weight)
      .join(" ");
  const use = `<Pic name="like" variant="active" />`;

  test.each([
    [
      "a default export",
      {
        "b.ts": `export { Pic as default } from "./ui/icons.js"`,
        "c.jsx": `import X from "./b"; <X name="like" variant="active" />`,
      },
      "regular fill",
    ],
    [
      "a namespace of a barrel",
      {
        "ui/index.ts": `export * from "./icons"`,
        "c.js": `import * as U from "./ui"; <U.Pic name="like" variant="active" />`,
      },
      "regular fill",
    ],
    [
      "an awaited import",
      { "c.tsx": `const { Pic } = await import("./ui/icons"); ${use}` },
      "regular fill",
    ],
    ["require", { "c.cjs": `const { Pic } = require("./ui/icons"); ${use}` }, "regular fill"],
    [
      "an ignored file that is imported",
      {
        ".gitignore": "gen",
        "b.ts": `import "./gen/c"`,
        "gen/c.tsx": `import { Pic } from "../ui/icons"; ${use}`,
      },
      "regular fill",
    ],
    ["a promise", { "c.ts": `import("./ui/icons").then(use)` }, ALL],
    ["a glob", { "c.ts": `import.meta.glob("./ui/*.ts")` }, ALL],
    ["a glob of other files", { "c.ts": "import(`./ui/${name}.json`)" }, "regular"],
    ["MDX", { "c.mdx": `import { Pic } from "./ui/icons"\n\n# Hi ${use}` }, ALL],
    ["Markdown", { "c.md": `import { Pic } from "./ui/icons"\n\n# Hi ${use}` }, ALL],
    ["a README", { "c.md": `~~~\nimport { Pic } from "./ui/icons"\n~~~` }, "regular"],
    ["a file that does not parse", { "c.tsx": `import { Pic } from "./ui/icons"; <<` }, ALL],
    [
      "a file that nests too deeply",
      { "c.ts": `import { Pic } from "./ui/icons"; ${"1+".repeat(9000)}1` },
      ALL,
    ],
    ["an unknown alias", { "c.tsx": `import { Pic } from "~/anything"; ${use}` }, "regular fill"],
    ["a test", { "c.test.tsx": `import { Pic } from "./ui/icons"; ${use}` }, "regular"],
    ["a comment", { "c.tsx": `// import { Pic } from "./ui/icons"; ${use}` }, "regular"],
  ])("%s", (_, files, weights) => {
    expect(weightsWith(files)).toBe(weights);
  });

  test("a story counts in Storybook, and an excluded file does not", () => {
    const story = {
      "c.stories.tsx": `import { Pic } from "./ui/icons"; export default { component: Pic }`,
    };
    expect(weightsWith(story, { tests: true })).toBe(ALL);
    expect(weightsWith(story, { tests: true, exclude: ["*.stories.tsx"] })).toBe("regular");
  });

  test("a dependency that has bundled the layer keeps the adapters for names, which its provider may swap", () => {
    const { fullRuntime } = reportOf({
      "icons.tsx": `${system} import "kit"; <Pic name="like" />`,
      "node_modules/kit/index.js": 'import "react"; globalThis[Symbol.for("iconlayer" + 19)];',
      "node_modules/kit/package.json":
        '{ "name": "kit", "peerDependencies": { "@iconlayer/react": "*" } }',
    });
    expect(fullRuntime).toEqual([
      { because: "the layer is bundled here", file: "node_modules/kit/index.js" },
    ]);
  });
});
