import { Icon, type IconProps } from "@iconlayer/react";
import { cropPng, readPng, type launchBrowser } from "@iconlayer/test-kit";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Pair } from "./sets.js";

export type Page = Awaited<ReturnType<Awaited<ReturnType<typeof launchBrowser>>["newPage"]>>;

export const SIZE = 48;
const COLUMNS = 40;
const PER_SHEET = COLUMNS * 40;
/** From this overlap on, a "filled" drawing such as an arrow's is only the outline again. */
const REPEAT = 0.8;

/** Draws an `Icon` for each set of props on a transparent page, and gives each one's RGBA bytes. */
export async function rasterise(page: Page, icons: IconProps[]): Promise<Buffer[]> {
  const images: Buffer[] = [];
  for (let first = 0; first < icons.length; first += PER_SHEET) {
    const cells = icons
      .slice(first, first + PER_SHEET)
      .map((props) => createElement(Icon, { size: SIZE, ...props }));
    const columns = Math.min(cells.length, COLUMNS);
    const style = { display: "grid", gridTemplateColumns: `repeat(${columns}, ${SIZE}px)` };
    const height = Math.ceil(cells.length / columns) * SIZE;
    await page.setViewportSize({ width: columns * SIZE, height });
    await page.setContent(
      renderToStaticMarkup(createElement("body", { style: { ...style, margin: 0 } }, ...cells)),
      { timeout: 0 },
    );
    const sheet = readPng(await page.screenshot({ omitBackground: true, timeout: 0 }));
    for (const cell of cells.keys()) {
      const corner = { x: (cell % columns) * SIZE, y: Math.floor(cell / columns) * SIZE };
      images.push(cropPng(sheet, { ...corner, width: SIZE, height: SIZE }).data);
    }
  }
  return images;
}

/** Intersection over union of the pixels that are at least half covered. */
export function overlap(first: Buffer, second: Buffer): number {
  let both = 0;
  let either = 0;
  for (let alpha = 3; alpha < first.length; alpha += 4) {
    const covered = Number(first[alpha]! > 127) + Number(second[alpha]! > 127);
    if (covered === 2) both++;
    if (covered > 0) either++;
  }
  return both / either;
}

/** The overlap of each icon's active drawing with its resting one. */
export async function overlapsWithRest(page: Page, icons: Pair["outline"][]): Promise<number[]> {
  const resting = await rasterise(
    page,
    icons.map((icon) => ({ icon })),
  );
  const active = await rasterise(
    page,
    icons.map((icon) => ({ icon, variant: "active" })),
  );
  return resting.map((image, index) => overlap(image, active[index]!));
}

/** The overlap of each derived fill with the designers', where theirs is not the outline again. */
export async function overlapsWithDesigners(page: Page, pairs: Pair[]): Promise<number[]> {
  const drawn = await rasterise(
    page,
    pairs.map(({ filled }) => ({ icon: filled })),
  );
  const outlines = await rasterise(
    page,
    pairs.map(({ outline }) => ({ icon: outline })),
  );
  const derived = await rasterise(
    page,
    pairs.map(({ outline }) => ({ icon: outline, weight: "fill" })),
  );
  return drawn.flatMap((image, index) =>
    overlap(image, outlines[index]!) < REPEAT ? [overlap(image, derived[index]!)] : [],
  );
}

export const percentReaching = (scores: number[], least: number): number =>
  (100 * scores.filter((score) => score >= least).length) / scores.length;
