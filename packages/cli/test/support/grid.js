import fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle, readPng, serve } from "@iconlayer/test-kit";

export const CELL = 64;
const COLUMNS = 24;

/** Copies every nth SVG file of an installed package, and returns them by a plain name. */
export function sampleOf(name, folder, step) {
  const root = fileURLToPath(new URL(`../../node_modules/${name}/${folder}`, import.meta.url));
  const paths = fs.readdirSync(root, { recursive: true }).filter((path) => path.endsWith(".svg"));
  const entries = paths
    .sort()
    .filter((_, index) => index % step === 0)
    .map((path) => [`${path.toLowerCase().replace(/\W/g, "")}`, fs.readFileSync(join(root, path))]);
  return Object.fromEntries(entries);
}

/** A screenshot at half the size, in which each pixel is the mean of four. */
function halve({ width, height, data }) {
  const half = Buffer.alloc(data.length / 4);
  const row = width * 4;
  for (let y = 0, to = 0; y < height; y += 2) {
    for (let x = 0; x < row; x += 8) {
      for (let at = y * row + x, end = at + 4; at < end; at++) {
        half[to++] = (data[at] + data[at + 4] + data[at + row] + data[at + row + 4]) / 4;
      }
    }
  }
  return { width: width / 2, data: half };
}

/**
 * Draws grids from a project in Chromium. `source` is a module that defines `grids`, an object of
 * arrays of cells, and may define `extra`, a node for every page. Other URLs are its files.
 *
 * Chromium snaps edges to a quarter of a pixel, so an edge that moves by a thousandth can change a
 * pixel by a quarter. `supersample` draws at twice the size and averages, which halves that step.
 */
export async function drawGrids(browser, project, source, { supersample } = {}) {
  const script = await bundle(
    `import { createRoot } from "react-dom/client";
    import { flushSync } from "react-dom";
    ${source}
    const cells = grids[location.search.slice(1)];
    window.names = Object.keys(grids);
    if (cells) flushSync(() => createRoot(document.querySelector("main")).render(
      <>{typeof extra === "undefined" ? null : extra}{cells.map((cell, key) => <div key={key}>{cell}</div>)}</>
    ));`,
    { resolveDir: project.dir, mode: "development" },
  );
  const requests = [];
  const server = await serve(({ url }, response) => {
    if (url.endsWith(".svg")) {
      requests.push(url);
      const file = project.path(`public${url}`);
      response.writeHead(fs.existsSync(file) ? 200 : 404, { "content-type": "image/svg+xml" });
      return response.end(fs.existsSync(file) ? fs.readFileSync(file) : "");
    }
    const isScript = url === "/main.js";
    response.setHeader("content-type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
    response.end(
      isScript
        ? script
        : `<!doctype html><style>body{margin:0}main{display:flex;flex-wrap:wrap}div{display:flex;width:${CELL}px;height:${CELL}px}</style><main></main><script type="module" src="/main.js"></script>`,
    );
  });
  const page = await browser.newPage({
    viewport: { width: CELL * COLUMNS, height: CELL },
    deviceScaleFactor: supersample ? 2 : 1,
  });
  page.setDefaultTimeout(150_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  try {
    await page.goto(`${server.url}/a/page`);
    const shots = {};
    for (const name of await page.evaluate("names")) {
      await page.goto(`${server.url}/a/page?${name}`, { waitUntil: "networkidle" });
      const path = process.env.SCREENSHOTS && join(process.env.SCREENSHOTS, `${name}.png`);
      const shot = readPng(await page.screenshot({ fullPage: true, path }));
      shots[name] = supersample ? halve(shot) : shot;
    }
    return { shots, errors, requests };
  } finally {
    await page.close();
    await server.close();
  }
}

function* pixelsOf({ width }, cell) {
  const [left, top] = [(cell % COLUMNS) * CELL, Math.floor(cell / COLUMNS) * CELL];
  for (let y = top; y < top + CELL; y++) {
    for (let x = left; x < left + CELL; x++) yield (y * width + x) * 4;
  }
}

/** The labels of the cells that differ by more than anti-aliasing, with how many pixels do. */
export function differentCells(first, second, labels, tolerance = 48) {
  const differs = (at) => Math.abs(first.data[at] - second.data[at]) > tolerance;
  return labels.flatMap((label, cell) => {
    let count = 0;
    for (const at of pixelsOf(first, cell)) {
      if (differs(at) || differs(at + 1) || differs(at + 2)) count++;
    }
    return count > 0 ? [`${label}: ${count}`] : [];
  });
}

/** The labels of the cells that are all white. */
export function blankCells(shot, labels) {
  const isWhite = (at) => shot.data.readUIntBE(at, 3) === 0xffffff;
  return labels.filter((_, cell) => [...pixelsOf(shot, cell)].every(isWhite));
}
