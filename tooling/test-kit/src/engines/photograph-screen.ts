// WebKitGTK's own screenshots hang, so they are cut from the screen. Another process puts the page
// there, a moment after the page has drawn it, and a capture can catch it half way. So the page
// shows a mark in a spare row below the viewport, and only a capture that has the mark counts.
import { setTimeout } from "node:timers/promises";
import { PNG } from "pngjs";
import { cropPng } from "../pixels.js";
import { VIEWPORT, type Driver } from "./driver.js";
import type { Display } from "./start-display.js";

/** The viewport, and the row for the mark. */
export const PAGE_HEIGHT = VIEWPORT.height + 1;

const MARK_ID = "iconlayer-screenshot-mark";
const POLL_MS = 20;
const TIMEOUT_MS = 60_000;

let marksShown = 0;

/** A colour that the last mark, which may still be on the screen, did not have. */
const nextColor = (): number[] => [255, marksShown++ % 256, 1];

/** Runs in the page. */
function showMark(id: string, color: number[]): void {
  const mark = Object.assign(document.createElement("div"), { id });
  mark.style.cssText = `all: initial; position: fixed; left: 0; bottom: 0; width: 1px; height: 1px;
    z-index: 2147483647; background: rgb(${color.join()})`;
  document.documentElement.append(mark);
}

async function captureMarked(display: Display, top: number, color: number[]): Promise<PNG> {
  const deadline = Date.now() + TIMEOUT_MS;
  let last: PNG | undefined;
  while (Date.now() < deadline) {
    const screen = display.capture();
    const mark = cropPng(screen, { x: 0, y: top + VIEWPORT.height, width: 1, height: 1 });
    if (color.every((channel, at) => mark.data[at] === channel)) {
      const page = cropPng(screen, { x: 0, y: top, ...VIEWPORT });
      if (last?.data.equals(page.data)) return page;
      last = page;
    }
    await setTimeout(POLL_MS);
  }
  throw new Error(
    last
      ? "The page kept changing. Pause its animations before a screenshot."
      : "The page did not reach the screen.",
  );
}

/** A PNG of the viewport, which starts `top` pixels down the screen. */
export async function photographScreen(
  display: Display,
  top: number,
  evaluate: Driver["evaluate"],
): Promise<Buffer> {
  const color = nextColor();
  await evaluate(`(${String(showMark)})("${MARK_ID}", [${color.join()}])`);
  const page = await captureMarked(display, top, color);
  await evaluate(`document.getElementById("${MARK_ID}").remove()`);
  return PNG.sync.write(page);
}
