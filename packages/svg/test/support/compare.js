import { readPng } from "@iconlayer/test-kit";

export const SIZE = 48;
const COLUMNS = 50;

/** Everything that inline SVG would inherit and an image would not. */
const PAGE = `margin:0;background:#8fa9b8;color:#f0f;fill:#0ff;stroke:#f80;font:bold 30px monospace`;

const asImage = (file) =>
  `<img width="${SIZE}" height="${SIZE}" src="data:image/svg+xml;base64,${Buffer.from(file).toString("base64")}">`;

/** Draws cells in a grid, in one go or a batch at a time, and returns the pixels of each. `isClear` leaves the page transparent. */
export async function drawCells(browser, cells, { batch = cells.length, isClear = false } = {}) {
  const width = Math.min(COLUMNS, cells.length) * SIZE;
  const heightOf = (count) => Math.ceil(count / COLUMNS) * SIZE;
  const drawn = [];
  for (let first = 0; first < cells.length; first += batch) {
    const some = cells.slice(first, first + batch);
    // A cell keeps its place in any batch, since anti-aliasing depends on where raster tiles meet.
    const y = heightOf(first);
    const height = heightOf(some.length);
    const page = await browser.newPage({ viewport: { width, height: heightOf(cells.length) } });
    page.setDefaultTimeout(240_000);
    await page.setContent(
      `<!doctype html><style>main{display:grid;grid:auto-flow ${SIZE}px/repeat(${COLUMNS},${SIZE}px)}p{margin:0}p>svg,p>img{display:block}</style>` +
        `<body style="${PAGE}${isClear ? ";background:none" : ""}"><main style="padding-top:${y}px">${some.map((cell) => `<p>${cell}</p>`).join("")}</main>`,
    );
    const { data } = readPng(
      await page.screenshot({ clip: { x: 0, y, width, height }, omitBackground: isClear }),
    );
    await page.close();
    for (const index of some.keys()) {
      const start = Math.floor(index / COLUMNS) * SIZE * width + (index % COLUMNS) * SIZE;
      const row = (_, at) => data.subarray((start + at * width) * 4).subarray(0, SIZE * 4);
      drawn.push(Buffer.concat(Array.from({ length: SIZE }, row)));
    }
  }
  return drawn;
}

/** Each SVG image is a document of its own, and Chromium crawls with thousands of them. */
export const drawImages = (browser, files, options) =>
  drawCells(browser, files.map(asImage), { batch: 5 * COLUMNS, ...options });

/** The largest difference in any channel of any pixel. */
export const difference = (first, second) =>
  first.reduce((most, value, at) => Math.max(most, Math.abs(value - second[at])), 0);
