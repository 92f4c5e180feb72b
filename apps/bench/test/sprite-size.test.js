import { expect, test } from "vitest";
import { measureSpriteGrid, SPRITE_HTML_BUDGET } from "../dist/cli/sprite-grid.js";

test("a sprite grid's HTML stays within its share of the inline HTML", async () => {
  const { sprite, inline, own } = await measureSpriteGrid();
  expect(sprite.bytes / Math.min(inline.bytes, own.bytes)).toBeLessThanOrEqual(SPRITE_HTML_BUDGET);
}, 300_000);
