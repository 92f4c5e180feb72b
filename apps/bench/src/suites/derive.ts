import { launchBrowser } from "@iconlayer/test-kit";
import { fileURLToPath } from "node:url";
import { writeContactSheet } from "../derive/contact-sheet.js";
import { renderOverDrawn, sizeOverOutline, timeToDerive } from "../derive/costs.js";
import { EVERYDAY_ICONS } from "../derive/everyday-icons.js";
import {
  overlapsWithDesigners,
  overlapsWithRest,
  percentReaching,
  type Page,
} from "../derive/rasterise.js";
import { comparisons, strokeIcons } from "../derive/sets.js";
import type { Row } from "../row.js";

const SHEET = fileURLToPath(new URL("../../.tmp/derived-fills.png", import.meta.url));

function measureCosts(): Row[] {
  const rows = Object.entries(strokeIcons).flatMap(([library, load]): Row[] => {
    const icons = Object.values(load());
    return [
      { name: `${library}: derive a fill, median ms`, value: timeToDerive(icons), max: 2 },
      {
        name: `${library}: fill's bytes / outline's, median`,
        value: sizeOverOutline(icons),
        max: 2.5,
      },
    ];
  });
  const renders = (["outline", "filled"] as const).map((peer) => ({
    name: `Tabler: server render, derived fill / drawn ${peer}`,
    value: renderOverDrawn(comparisons.Tabler.pairs(), peer),
  }));
  return [...rows, ...renders];
}

async function measurePictures(page: Page): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [library, comparison] of Object.entries(comparisons)) {
    const scores = await overlapsWithDesigners(page, comparison.pairs());
    rows.push({
      name: `${library}: % at IoU >= ${comparison.match} with drawn fills`,
      value: percentReaching(scores, comparison.match),
      ...("target" in comparison && { min: comparison.target }),
      note: `${scores.length} pairs`,
    });
  }
  for (const [library, load] of Object.entries(strokeIcons)) {
    const scores = await overlapsWithRest(page, Object.values(load()));
    rows.push({
      name: `${library}: icons with rest and active at IoU > 0.95`,
      value: scores.filter((score) => score > 0.95).length,
      note: `of ${scores.length}; the most alike are at ${Math.max(...scores).toFixed(3)}`,
    });
  }
  await writeContactSheet(page, SHEET);
  return [
    ...rows,
    { name: "Icons on the contact sheet", value: EVERYDAY_ICONS.length, note: SHEET },
  ];
}

export default async function measure(): Promise<Row[]> {
  const costs = measureCosts();
  const browser = await launchBrowser();
  try {
    return [...costs, ...(await measurePictures(await browser.newPage()))];
  } finally {
    await browser.close();
  }
}
