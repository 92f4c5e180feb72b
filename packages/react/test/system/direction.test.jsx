import { ArrowLeft, ChevronLeft, Undo } from "lucide-react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { lazyIcon } from "../../src/entries/lazy.js";
import { CLIENT_ENTRIES, ENTRIES } from "../support/entries.js";

const isFlipped = (element) => renderToStaticMarkup(element).includes("matrix(-1");

describe.each(ENTRIES)("in the %s entry", (_, { createIconSystem, defineIcon }) => {
  const system = createIconSystem({
    icons: { back: ArrowLeft, undo: defineIcon(Undo, { directional: true }), left: ArrowLeft },
    aliases: { previous: "back" },
    directional: ["back"],
    defaults: { dir: "rtl" },
  });

  test("a listed name flips, and another name for the same icon does not", () => {
    const flips = (name) => isFlipped(<system.Icon name={name} />);
    expect(["back", "left", "undo", "back"].map(flips)).toEqual([true, false, true, true]);
    expect(isFlipped(<system.Icon icon={ArrowLeft} />)).toBe(false);
    expect(isFlipped(<system.Icon name="back" directional={false} />)).toBe(false);
    expect(system.vocabulary.directional).toEqual(["back", "undo"]);
  });

  test("an alias has the direction of its name", () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(isFlipped(<system.Icon name="previous" />)).toBe(true);
  });
});

describe.each(CLIENT_ENTRIES)("a replacement in the %s entry", (_, entry) => {
  const { createIconSystem, defineIcon, Icon, IconProvider } = entry;
  const saying = (directional) => defineIcon(ChevronLeft, { directional });
  const system = createIconSystem({
    icons: { back: ArrowLeft, undo: saying(true), left: ArrowLeft },
    directional: ["back"],
  });

  test.each([
    ["back", "nothing", true, ChevronLeft],
    ["undo", "nothing", true, ChevronLeft],
    ["left", "nothing", false, ChevronLeft],
    ["back", "false", false, saying(false)],
    ["undo", "false", false, saying(false)],
    ["left", "true", true, saying(true)],
  ])("of %s that says %s flips: %s", (name, _says, flips, icon) => {
    const under = (Provider, Named) => (
      <Provider dir="rtl" icons={{ [name]: icon }}>
        <Named name={name} />
      </Provider>
    );
    expect(isFlipped(under(IconProvider, system.Icon))).toBe(flips);
    expect(isFlipped(under(system.IconProvider, Icon))).toBe(flips);
  });

  test("keeps the direction of an outer provider's icon, until a reset", () => {
    const nested = (reset) => (
      <IconProvider icons={{ next: saying(true) }}>
        <IconProvider dir="rtl" reset={reset} icons={{ next: ArrowLeft }}>
          <Icon name="next" />
        </IconProvider>
      </IconProvider>
    );
    expect([isFlipped(nested(false)), isFlipped(nested(true))]).toEqual([true, false]);
  });

  test("keeps it when it loads lazily", async () => {
    const back = lazyIcon(async () => ChevronLeft);
    await back.preload();
    const html = renderToStaticMarkup(
      <IconProvider dir="rtl" icons={{ back }}>
        <system.Icon name="back" />
      </IconProvider>,
    );
    expect(html).toMatch(/matrix\(-1.*<path/);
  });
});
