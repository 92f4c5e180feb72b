import { Icon } from "@iconlayer/react";
import { readPng } from "@iconlayer/test-kit";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

export const SIZE = 48;
const COLUMNS = 40;
const PER_SHEET = COLUMNS * 40;

/** Draws an `Icon` for each set of props on a transparent page, and gives each one's RGBA bytes. */
export async function rasterise(page, icons) {
  const images = [];
  for (let first = 0; first < icons.length; first += PER_SHEET) {
    const cells = icons
      .slice(first, first + PER_SHEET)
      .map((props) => createElement(Icon, { size: SIZE, ...props }));
    const style = { display: "grid", gridTemplateColumns: `repeat(${COLUMNS}, ${SIZE}px)` };
    const height = Math.ceil(cells.length / COLUMNS) * SIZE;
    await page.setViewportSize({ width: COLUMNS * SIZE, height });
    await page.setContent(
      renderToStaticMarkup(createElement("body", { style: { ...style, margin: 0 } }, ...cells)),
      { timeout: 0 },
    );
    const { data } = readPng(await page.screenshot({ omitBackground: true, timeout: 0 }));
    for (const cell of cells.keys()) {
      const rows = Array.from({ length: SIZE }, (_, row) => {
        const y = Math.floor(cell / COLUMNS) * SIZE + row;
        const start = (y * COLUMNS + (cell % COLUMNS)) * SIZE * 4;
        return data.subarray(start, start + SIZE * 4);
      });
      images.push(Buffer.concat(rows));
    }
  }
  return images;
}

/** Intersection over union of the pixels that are at least half covered. */
export function overlap(first, second) {
  let both = 0;
  let either = 0;
  for (let alpha = 3; alpha < first.length; alpha += 4) {
    both += first[alpha] > 127 && second[alpha] > 127;
    either += first[alpha] > 127 || second[alpha] > 127;
  }
  return both / either;
}

/** The overlap of two ways to draw each item. Each way gives an item's props. */
export async function overlaps(page, items, firstWay, secondWay) {
  const firsts = await rasterise(page, items.map(firstWay));
  const seconds = await rasterise(page, items.map(secondWay));
  return firsts.map((first, index) => overlap(first, seconds[index]));
}

/** The percentage of pairs whose outline, with `props`, overlaps the designers' fill by 0.95. */
export async function matchDesigners(page, pairs, props) {
  const scores = await overlaps(
    page,
    pairs,
    ({ outline }) => ({ icon: outline, ...props }),
    ({ filled }) => ({ icon: filled }),
  );
  return (100 * scores.filter((score) => score >= 0.95).length) / scores.length;
}
