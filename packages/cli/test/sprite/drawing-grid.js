import { bundle, cropPng, readPng, serve } from "@iconlayer/test-kit";
import { VIEWPORT } from "@iconlayer/test-kit/engines";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { CELL } from "../support/grid.js";

const COLUMNS = Math.floor(VIEWPORT.width / CELL);
const PER_SCREEN = COLUMNS * Math.floor(VIEWPORT.height / CELL);

/** Out of 255. Less than this is anti-aliasing. */
const TOLERANCE = 48;

const STYLES = fs.readFileSync(fileURLToPath(import.meta.resolve("@iconlayer/react/styles.css")));
const PAGE = `<!doctype html><style>${STYLES} body{margin:0;overflow:hidden;background:#fff}
main{display:grid;grid:auto-flow ${CELL}px/repeat(${COLUMNS},${CELL}px)}div{display:flex}</style>
<link rel="icon" href="data:,"><main></main><script src="/main.js"></script>`;

/** Runs in the page. It draws some cells of a grid, and waits for a sheet's file if they need one. */
async function show(name, first, count) {
  window.draw(name, first, count);
  const uses = [...document.querySelectorAll('use[href^="/"]')];
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  while (uses.length > 0 && !uses.some((use) => use.getBBox().width > 0)) await frame();
  await frame();
  await frame();
  return window.errors;
}

/**
 * Draws grids from a project in any engine, a screen at a time, and returns the pixels of each cell.
 * `source` is a module that defines `grids`, an object of arrays of `count` cells, and `extras`, a
 * node for any of their pages.
 */
export async function drawGridCells(page, project, source, names, count) {
  const script = await bundle(
    `import { createRoot } from "react-dom/client";
    import { flushSync } from "react-dom";
    ${source}
    window.errors = [];
    console.error = (message) => errors.push(String(message));
    onerror = console.error;
    const root = createRoot(document.querySelector("main"));
    window.draw = (name, first, count) => flushSync(() => root.render(
      <>{extras[name]}{grids[name].slice(first, first + count).map((cell, at) => <div key={first + at}>{cell}</div>)}</>
    ));`,
    { resolveDir: project.dir, mode: "development", format: "iife" },
  );
  const requests = new Set();
  const server = await serve(({ url }, response) => {
    const reply = (type, body) => response.writeHead(200, { "content-type": type }).end(body);
    if (url === "/main.js") return reply("text/javascript; charset=utf-8", script);
    if (!url.endsWith(".svg")) return reply("text/html", PAGE);
    requests.add(url);
    reply("image/svg+xml", project.read(`public${url}`));
  });

  const cells = {};
  const errors = [];
  try {
    for (const name of names) {
      await page.goto(`${server.url}/a/page?${name}`);
      cells[name] = [];
      for (let first = 0; first < count; first += PER_SCREEN) {
        errors.push(...(await page.evaluate(show, name, first, PER_SCREEN)));
        const screen = readPng(await page.screenshot());
        for (let at = 0; at < Math.min(PER_SCREEN, count - first); at++) {
          const [x, y] = [(at % COLUMNS) * CELL, Math.floor(at / COLUMNS) * CELL];
          cells[name].push(cropPng(screen, { x, y, width: CELL, height: CELL }).data);
        }
      }
    }
  } finally {
    await server.close();
  }
  return { cells, errors, requests: [...requests] };
}

/** The labels of the cells that differ by more than anti-aliasing, with how many channels do. */
export function differences(first, second, labels) {
  return labels.flatMap((label, cell) => {
    const { length } = first[cell].filter(
      (value, at) => Math.abs(value - second[cell][at]) > TOLERANCE,
    );
    return length > 0 ? [`${label}: ${length}`] : [];
  });
}

export const isBlank = (cell) => cell.every((value) => value === 255);
