import { Heart } from "lucide-react";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { createIconSystem, defineIcon, Icon, IconProvider } from "../entries/index.js";

const pen = { viewBox: "0 0 24 24", fill: "none", stroke: "currentColor", strokeWidth: 2 };
const createGlyph = () => defineIcon(h("svg", pen, h("path", { d: "M2 2h20" })));
const underived = createIconSystem({ derive: false });

const LOOKS = [
  (icon) => h(Icon, { icon }),
  (icon) => h(Icon, { icon, size: 16 }),
  (icon) => h(Icon, { icon, size: 20 }),
  (icon) => h(Icon, { icon, size: 20, label: "Line" }),
  (icon) => h(Icon, { icon, size: 20, label: undefined }),
  (icon) => h(Icon, { icon, weight: "bold" }),
  (icon) => h(underived.Icon, { icon, weight: "bold" }),
  (icon) => h(IconProvider, { color: "red" }, h(Icon, { icon })),
  (icon) => h(IconProvider, { color: "blue" }, h(Icon, { icon })),
];

test("an icon is drawn the same whichever was drawn from its glyph before", () => {
  const icon = createGlyph();
  for (const look of LOOKS) {
    const alone = renderToStaticMarkup(look(createGlyph()));
    for (const before of LOOKS) {
      renderToStaticMarkup(before(icon));
      expect(renderToStaticMarkup(look(icon))).toBe(alone);
    }
  }
});

/** The elements that two icons with the same props render. */
function renderTwice(props) {
  const elements = [];
  const Probe = () => void elements.push(Icon.render({ ...props }, null));
  renderToStaticMarkup(h("p", null, h(Probe), h(Probe)));
  return elements;
}

test("equal icons share one element", () => {
  const [first, second] = renderTwice({ icon: createGlyph(), size: 16 });
  expect(first).toBe(second);
});

test("a component that is defined twice gives one glyph, whose element is then shared", () => {
  expect(defineIcon(Heart)).toBe(defineIcon(Heart));
  expect(defineIcon(Heart).name).toBe("Heart");
});

test.each([
  ["a handler", { onClick() {} }],
  ["a style", { style: { color: "red" } }],
  ["ids", { icon: defineIcon(h("clipPath", { id: "a" })) }],
])("an icon with %s is not kept", (_name, props) => {
  const [first, second] = renderTwice({ icon: createGlyph(), ...props });
  expect(first).not.toBe(second);
});
