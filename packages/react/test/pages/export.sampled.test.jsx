import { Icon } from "@iconlayer/react";
import { bundle, countDifferentPixels } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { describe, expect, test } from "vitest";
import { LucideHeart, PhosphorHeart } from "../support/icons.js";
import { useSite } from "./support.js";

const script = await bundle('import { toPng } from "html-to-image"; globalThis.toPng = toPng', {
  resolveDir: import.meta.dirname,
});

const duotone = { variant: "featured", secondaryColor: "red", secondaryOpacity: 1 };

/** An icon in a selected control, and the props that draw what its export should show. */
const CASES = [
  ["states, as the resting variant", LucideHeart, { states: { selected: "active" } }, {}],
  ["a drawn duotone", PhosphorHeart, duotone, duotone],
  ["a derived duotone", LucideHeart, duotone, duotone],
  ["marks", LucideHeart, { badge: true, slashed: true }, { badge: true, slashed: true }],
];

describe.each(ENGINES)("html-to-image in %s", (engine) => {
  const site = useSite(engine);
  const box = { display: "flex", width: 48, height: 48, color: "blue" };

  test.each(CASES)("saves %s", async (_name, icon, props, expected) => {
    await site.show(
      <>
        <div id="saved" data-active style={box}>
          <Icon icon={icon} size={48} {...props} />
        </div>
        <div id="expected" style={box}>
          <Icon icon={icon} size={48} {...expected} />
        </div>
        <img width={48} height={48} style={box} />
      </>,
      { script },
    );
    await site.page.evaluate(async () => {
      const image = document.querySelector("img");
      image.src = await globalThis.toPng(document.querySelector("#saved"));
      await image.decode();
    });
    const saved = await site.page.screenshot("img");
    expect(countDifferentPixels(saved, await site.page.screenshot("#expected"), 96)).toBe(0);
  });
});
