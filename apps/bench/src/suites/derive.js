import { defineIcon, Icon } from "@iconlayer/react";
import { launchBrowser } from "@iconlayer/test-kit";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { matchDesigners, overlaps } from "../derive/rasterise.js";
import { drawnPairs, strokeIcons } from "../derive/sets.js";
import { median, time } from "../render/interleave.js";

/** Milliseconds for each icon's first active render, and for its first render at rest. */
function timeFirstRenders(components) {
  const times = components.map((component) => {
    // A copy has derived nothing yet.
    const icon = structuredClone(defineIcon(component));
    const render = (variant) =>
      time(() => renderToStaticMarkup(createElement(Icon, { icon, variant })));
    return { rest: render("default"), active: render("active") };
  });
  return {
    active: median(times.map(({ active }) => active)),
    ratio: median(times.map(({ active, rest }) => active / rest)),
  };
}

export default async function measure() {
  const rows = [];
  for (const [library, icons] of Object.entries(strokeIcons)) {
    const { active, ratio } = timeFirstRenders(Object.values(icons));
    rows.push({
      name: `${library}: derive a fill and render it, median ms`,
      value: active,
      max: 0.5,
      note: `${ratio.toFixed(1)} x a first render at rest`,
    });
  }

  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    for (const [library, pairs] of Object.entries(drawnPairs)) {
      const plain = await matchDesigners(page, pairs, { fill: "currentColor" });
      rows.push({
        name: `${library}: % of fills at IoU >= 0.95 with the designers'`,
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
