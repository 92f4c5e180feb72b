import { createRef, forwardRef, useId } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { Icon } from "../../../src/entries/index.js";
import { lazyIcon } from "../../../src/entries/lazy.js";
import { dot, radius } from "../../support/dot.js";
import { render } from "../../support/render.js";
import { hydrate, soon, stream } from "./hydrate.js";
import { createLoader } from "./loader.js";

/** What a page translator does to the text after an icon. */
function translate(svg) {
  svg.nextSibling.replaceWith(
    Object.assign(document.createElement("font"), { textContent: "Boîte" }),
  );
}

const beforeText = (icon, props) => (
  <p>
    <Icon icon={icon} {...props} />
    Inbox
  </p>
);

test.each([
  ["its drawing", (icon) => stream(beforeText(icon))],
  ["an empty box", (icon) => renderToString(beforeText(icon))],
])("the <svg> in which the server sent %s stays, so translated text is safe", async (_, serve) => {
  const html = await serve(lazyIcon(soon(dot(3))));
  const loader = createLoader();
  const { svg } = hydrate(html, beforeText(lazyIcon(loader.load)));
  const sent = svg();
  translate(sent);
  await loader.resolve(dot(4));
  expect(svg()).toBe(sent);
  expect([radius(sent), sent.children.length, sent.parentElement.textContent]).toEqual([
    4,
    1,
    "Boîte",
  ]);
});

test("a component takes the place of the <svg> before translated text", async () => {
  const Logo = forwardRef((props, ref) => <svg {...props} ref={ref} data-logo={useId()} />);
  const ref = createRef();
  const html = await stream(beforeText(lazyIcon(soon(Logo))));
  const loader = createLoader();
  const { svg } = hydrate(html, beforeText(lazyIcon(loader.load), { ref }));
  translate(svg());
  await loader.resolve(Logo);
  expect([...svg().parentElement.children].map(({ localName }) => localName)).toEqual([
    "svg",
    "font",
  ]);
  expect([svg().hasAttribute("data-logo"), ref.current === svg()]).toEqual([true, true]);
});

test.each([
  {},
  { mirrored: true },
  { badge: true, slashed: true, spin: true },
  { viewBox: "0 0 20 20", rotate: 90, badge: true },
])("with %j, the loaded icon has nothing left of another that the server drew", async (more) => {
  const root = {
    className: "old",
    strokeWidth: 2,
    "data-old": "",
    style: { opacity: 0.5, "--old": 1 },
  };
  const old = {
    iconlayer: 1,
    weights: { regular: ["svg", { viewBox: "0 0 9 9", ...root }, ["rect", {}]] },
  };
  const props = { className: "own", style: { margin: 2 }, tabIndex: 0, title: "Hint", ...more };
  const html = await stream(<Icon icon={lazyIcon(soon(old))} {...props} />);
  const loader = createLoader();
  const { svg } = hydrate(html, <Icon icon={lazyIcon(loader.load)} {...props} />);
  await loader.resolve(dot(3));
  const fresh = render(<Icon icon={dot(3)} {...props} />).svg();
  const attributesOf = (element) =>
    [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  expect([attributesOf(svg()), svg().innerHTML]).toEqual([attributesOf(fresh), fresh.innerHTML]);
});

test("an icon that waits is loaded as soon as it gets a badge", async () => {
  const html = await stream(<Icon icon={lazyIcon(soon(dot(3)))} />);
  const loader = createLoader();
  const icon = lazyIcon(loader.load, { when: "manual" });
  hydrate(html, <Icon icon={icon} />).rerender(<Icon icon={icon} badge />);
  expect(loader.calls()).toBe(1);
});
