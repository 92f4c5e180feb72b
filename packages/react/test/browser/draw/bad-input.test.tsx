import { describe, expect, test } from "vitest";
import { PhosphorHeart, LucideHeart } from "../../support/icons.js";
import { box, render, watchConsole } from "../../support/render.js";
import { createIconSystem, Icon, IconProvider } from "../../../src/entries/index.js";

const outlines = (svg) => [...svg.querySelectorAll("path")].map((path) => path.getAttribute("d"));

describe("bad input", () => {
  test.each([
    ["`icon` is undefined", { icon: undefined }],
    ['the string "heart"', { icon: "heart" }],
    ["not icon={<Heart />}", { icon: <LucideHeart /> }],
    ["defineIcon first", { icon: { regular: LucideHeart } }],
    ["fromIconify", { icon: { body: "<path/>" } }],
    ["neither a component", { icon: { path: "M0 0" } }],
    ["format 2", { icon: { iconlayer: 2, weights: {} } }],
    ['named "constructor"', { name: "constructor" }],
  ])("warns once, with %j, and holds the space", (cause, props) => {
    const messages = watchConsole();
    const { all } = render(
      <>
        <Icon {...props} size={20} />
        <Icon {...props} size={20} />
      </>,
    );
    expect(all().map((svg) => [...box(svg), svg.children.length])).toEqual([
      [20, 20, 0],
      [20, 20, 0],
    ]);
    expect(messages).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    ["variant", "loud"],
    ["variant", "toString"],
    ["weight", "heavy"],
  ])("the %s %j draws regular", (prop, value) => {
    const messages = watchConsole();
    const wrong = <Icon icon={PhosphorHeart} {...{ [prop]: value }} />;
    const { all } = render(
      <>
        {wrong}
        {wrong}
        <PhosphorHeart />
      </>,
    );
    expect(outlines(all()[0])).toEqual(outlines(all()[2]));
    expect(messages).toEqual([expect.stringContaining(`Unknown ${prop} "${value}"`)]);
  });

  test.each([
    [5],
    [[]],
    [[null, {}]],
    [["svg", {}, null]],
    [["svg", {}, ["path", { fill: null }]]],
    [["svg", null]],
  ])("a damaged drawing, %j, holds the space", (regular) => {
    watchConsole();
    const { svg } = render(
      <Icon icon={{ iconlayer: 1, weights: { regular } }} variant="active" size={20} />,
    );
    expect(box(svg())).toEqual([20, 20]);
  });
});

describe("a value that React would throw on", () => {
  const heart = <Icon icon={LucideHeart} />;

  test.each(["color:red", "", false, 5, [{ color: "red" }]])("style %j is ignored", (style) => {
    const messages = watchConsole();
    const system = createIconSystem({ defaults: { attr: { style } } });
    const { all } = render(
      <IconProvider style={{ opacity: 0.5 }}>
        <Icon icon={LucideHeart} style={style} />
        <IconProvider style={style}>{heart}</IconProvider>
        <IconProvider attr={{ style }}>{heart}</IconProvider>
        <system.Icon icon={LucideHeart} />
      </IconProvider>,
    );
    expect(all().map((svg) => svg.getAttribute("style"))).toEqual(Array(4).fill("opacity: 0.5;"));
    // It warns once, at the first case.
    expect(messages.join().includes("`style` is not an object")).toBe(style === "color:red");
  });

  test.each([{ children: {} }, { dangerouslySetInnerHTML: { __html: "x" } }, { ref: "x" }])(
    "attr %j is ignored",
    (attr) => {
      const { svg } = render(<IconProvider attr={attr}>{heart}</IconProvider>);
      expect(svg().outerHTML).toBe(render(heart).svg().outerHTML);
    },
  );
});
