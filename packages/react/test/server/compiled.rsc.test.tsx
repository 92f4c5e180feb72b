import { expect, test } from "vitest";
import { dot } from "../support/dot.js";
import { toHtml, toPayload } from "./render-flight.js";

// Imported after the hooks that stand in for a bundler are registered.
const compiled = await import("@iconlayer/react/compiled");
const lite = await import("@iconlayer/react/lite");
const deriving = await import("@iconlayer/react/compiled/deriving");
const open = await import("@iconlayer/react/compiled/open");

/** A library's icon as the compiler leaves it: still a component, and with its glyph. */
const carrying = (glyph) => Object.assign(() => <svg data-library="" />, { iconlayerGlyph: glyph });

test("a compiled component crosses to the client as its glyph, by every route", async () => {
  const system = compiled.createIconSystem({
    icons: { own: carrying(dot(1)) },
    fallback: carrying(dot(2)),
  });
  const html = await toHtml(
    <compiled.IconProvider icons={{ swapped: carrying(dot(3)) }}>
      <system.Icon name="own" />
      <system.Icon name="unknown" />
      <compiled.Icon name="swapped" />
      <compiled.Icon icon={carrying(dot(4))} />
      <open.Icon icon={carrying(dot(5))} />
      <deriving.Icon icon={carrying(dot(6))} />
    </compiled.IconProvider>,
  );
  expect(html.match(/(?<= r=")\d/g).join("")).toBe("123456");
});

test.each([
  ["root", compiled, "icon/boundary.js"],
  ["lite", lite, "icon/lite-boundary.js"],
])("the %s entry sends the browser to its own runtime alone", async (_, entry, boundary) => {
  const system = entry.createIconSystem({ icons: { dot: dot(1) } });
  const payload = await toPayload(
    <system.IconProvider>
      <entry.Icon icon={dot(1)} />
      <system.Icon name="dot" />
    </system.IconProvider>,
  );
  expect([...new Set(payload.match(/\w+\/[\w-]*boundary\.js/g))]).toEqual([boundary]);
});
