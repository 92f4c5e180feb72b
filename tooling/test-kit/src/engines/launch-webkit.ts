import { setTimeout } from "node:timers/promises";
import { PNG } from "pngjs";
import { findMiniBrowser } from "../find-browser.js";
import { cropPng, type Box } from "../pixels.js";
import { VIEWPORT, type Driver, type Key } from "./driver.js";
import { startDisplay, type Display } from "./start-display.js";
import { startWebDriver } from "./start-webdriver.js";

/** WebDriver's names for keys. */
const KEYS: Record<Key, string> = {
  Tab: "\uE004",
  Enter: "\uE007",
  Escape: "\uE00C",
  Space: "\uE00D",
  ArrowLeft: "\uE012",
  ArrowRight: "\uE014",
};

const ROOM_FOR_TOOLBAR = 100;
const MAGENTA = Buffer.from([255, 0, 255, 255]);
const MAGENTA_PAGE = "data:text/html,<html style='background:magenta'>";
const NEXT_FRAMES =
  "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))";
const POLL_MS = 50;
const MAX_POLLS = 600;

/** The driver's own screenshots hang, so they are cut from the screen, which also shows a toolbar. */
async function findMagentaPage(display: Display): Promise<Box> {
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    const { data, width } = display.capture();
    const pixel = data.indexOf(MAGENTA) / MAGENTA.length;
    if (pixel >= 0) return { x: pixel % width, y: Math.floor(pixel / width), ...VIEWPORT };
    await setTimeout(POLL_MS);
  }
  throw new Error("WebKit's window did not appear.");
}

/** Another process puts the page on the screen, a moment after the page has drawn it. */
async function captureSettled(display: Display, box: Box): Promise<Buffer> {
  let last = cropPng(display.capture(), box);
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    await setTimeout(POLL_MS);
    const next = cropPng(display.capture(), box);
    if (next.data.equals(last.data)) return PNG.sync.write(next);
    last = next;
  }
  throw new Error("The page kept changing. Pause its animations before a screenshot.");
}

/** WebKitGTK, which has no headless mode, on a display of its own. */
export async function launchWebKit(): Promise<Driver> {
  const binary = findMiniBrowser();
  if (!binary) throw new Error("WebKit is not installed. `npm run test:all` installs it.");
  const display = await startDisplay(VIEWPORT.width, VIEWPORT.height + ROOM_FOR_TOOLBAR);
  const { send, close } = await startWebDriver(
    "WebKitWebDriver",
    { DISPLAY: display.name, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    {
      timeouts: { script: null },
      "webkitgtk:browserOptions": { binary, args: ["--automation"] },
    },
  ).catch((error: unknown) => {
    display.close();
    throw error;
  });

  const evaluate = (expression: string): Promise<unknown> =>
    send("execute/sync", { script: `return ${expression}`, args: [] });
  const perform = (type: string, ...actions: object[]): Promise<unknown> =>
    send("actions", { actions: [{ type, id: type, actions }] });
  const moveTo = (x: number, y: number): object => ({ type: "pointerMove", x, y });

  const toolbar = Number(await evaluate("outerHeight - innerHeight"));
  await send("window/rect", { width: VIEWPORT.width, height: VIEWPORT.height + toolbar });
  await send("url", { url: MAGENTA_PAGE });
  const box = await findMagentaPage(display);
  return {
    goto: (url) => send("url", { url }),
    evaluate,
    async screenshot() {
      await evaluate(NEXT_FRAMES);
      return captureSettled(display, box);
    },
    moveMouse: (x, y) => perform("pointer", moveTo(x, y)),
    click: (x, y) =>
      perform(
        "pointer",
        moveTo(x, y),
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ),
    press: (key) =>
      perform("key", { type: "keyDown", value: KEYS[key] }, { type: "keyUp", value: KEYS[key] }),
    close: () => close().finally(() => display.close()),
  };
}
