import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Icon } from "../entries/index.js";

// Users have stored glyphs like this one. It may never be edited to make the test pass.
const FORMAT_1 = String.raw`{
  "iconlayer": 1, "directional": true, "derive": false,
  "weights": {
    "regular": ["svg", { "viewBox": "0 0 8 8", "strokeWidth": 1 },
      ["clipPath", { "id": "\u0001a" }, ["rect", { "width": 8 }]],
      ["text", { "style": { "clipPath": "url(#\u0001a)" }, "strokeWidth": 2, "strokeScale": 2 }, "<1>"]],
    "duotone": ["svg", {},
      ["rect", { "color": "var(--icon-secondary-color)", "opacity": "var(--icon-secondary-opacity,0.2)" }]]
  }
}`;

const draw = (props) =>
  renderToStaticMarkup(createElement(Icon, { icon: JSON.parse(FORMAT_1), ...props }));

test("a stored glyph of format 1 opens whole", () => {
  const html = draw({ variant: "emphasis", strokeWidth: 3, dir: "rtl" });
  const id = /<clipPath id="(\w+a)"/.exec(html)[1];
  expect(html).toMatch(
    /^<svg viewBox="0 0 8 8" stroke-width="3"[^>]*><g transform="matrix\(-1 0 0 1 8 0\)">/,
  );
  expect(html).toContain(
    `<text style="clip-path:url(#${id})" stroke-width="6" pointer-events="none">&lt;1&gt;</text>`,
  );
  expect(draw({ variant: "emphasis" })).toBe(draw());
  expect(draw({ variant: "featured" })).toContain('opacity="var(--icon-secondary-opacity,0.2)"');
});
