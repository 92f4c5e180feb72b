import { defineIcon } from "@iconlayer/react";
import { bundle, sample } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { icons } from "lucide-react";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { pickDrawing } from "@iconlayer/core/internal";
import { useSite } from "../pages/support.js";
import { markup } from "./support.js";

const WEIGHTS = ["thin", "light", "bold", "fill", "duotone"];
const glyphs = sample(Object.values(icons), 60).map((icon) => defineIcon(icon));

test.each(WEIGHTS)("%s has no mask, clip, filter, id or fixed colour", (weight) => {
  for (const icon of glyphs) {
    expect(markup({ icon, weight })).not.toMatch(/<mask|<clip|<filter| id=|url\(|#|"black|"white/);
  }
});

describe.each(ENGINES)("%s", (engine) => {
  const site = useSite(engine);

  test("derives the very same fills as Node, so that a page hydrates", async () => {
    const script = await bundle(
      'import { pickDrawing } from "@iconlayer/core/internal"; window.pickDrawing = pickDrawing;',
      { resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    );
    await site.show("", { script });
    for (let first = 0; first < glyphs.length; first += 200) {
      const batch = glyphs.slice(first, first + 200);
      const inBrowser = await site.page.evaluate(
        (json) =>
          JSON.parse(json).map((glyph) => JSON.stringify(window.pickDrawing(glyph, "fill"))),
        JSON.stringify(batch),
      );
      expect(inBrowser).toEqual(batch.map((glyph) => JSON.stringify(pickDrawing(glyph, "fill"))));
    }
  });
});
