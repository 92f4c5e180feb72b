import { defineIcon, Icon } from "@iconlayer/react";
import { launchBrowser } from "@iconlayer/test-kit";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { matchDesigners, overlaps } from "../derive/rasterise.js";
import { drawnPairs, strokeIcons } from "../derive/sets.js";
import { median } from "../median.js";
import { time } from "../render/interleave.js";

/** An icon's first active render derives its fill and the second does not, so they differ by that. */
function timeDerivation(components) {
  const times = components.map((component) => {
    // A copy has derived nothing yet.
    const icon = structuredClone(defineIcon(component));
    const render = () =>
      time(() => renderToStaticMarkup(createElement(Icon, { icon, variant: "active" })));
    return [render(), render()];
  });
  return {
    value: median(times.map(([first, second]) => first - second)),
    ratio: median(times.map(([first, second]) => (first - second) / second)),
  };
}

/** Some "solid" icons, such as arrows, are the outline again, which an active icon must not be. */
async function withoutRepeats(page, pairs) {
  const scores = await overlaps(
    page,
    pairs,
    ({ outline }) => ({ icon: outline }),
    ({ filled }) => ({ icon: filled }),
  );
  return pairs.filter((_, index) => scores[index] < 0.9);
}

export default async function measure() {
  const rows = [];
  for (const [library, icons] of Object.entries(strokeIcons)) {
    const { value, ratio } = timeDerivation(Object.values(icons));
    rows.push({
      name: `${library}: derive a fill, median ms`,
      value,
      max: 0.5,
      note: `${ratio.toFixed(1)} x rendering it`,
    });
  }

  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const redrawn = await withoutRepeats(page, drawnPairs.Heroicons);
    const sets = { ...drawnPairs, "Heroicons, redrawn": redrawn };
    for (const [library, pairs] of Object.entries(sets)) {
      const plain = await matchDesigners(page, pairs, { fill: "currentColor" });
      rows.push({
        name: `${library}: % at IoU >= 0.95 with drawn fills`,
        value: await matchDesigners(page, pairs, { weight: "fill" }),
        min: library === "Tabler" ? 80 : undefined,
        note: `${pairs.length} pairs; fill="currentColor" gets ${plain.toFixed(1)}`,
      });
    }
    for (const [library, icons] of Object.entries(strokeIcons)) {
      const scores = await overlaps(
        page,
        Object.values(icons),
        (icon) => ({ icon }),
        (icon) => ({ icon, variant: "active" }),
      );
      rows.push({
        name: `${library}: icons with rest and active at IoU > 0.95`,
        value: scores.filter((score) => score > 0.95).length,
        note: `of ${scores.length}; the most alike are at ${Math.max(...scores).toFixed(3)}`,
      });
    }
  } finally {
    await browser.close();
  }
  return rows;
}
