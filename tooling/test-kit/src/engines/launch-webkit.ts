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
  ArrowDown: "\uE015",
};

const ROOM_FOR_TOOLBAR = 100;
const MAGENTA = Buffer.from([255, 0, 255, 255]);
const MAGENTA_PAGE = "data:text/html,<html style='background:magenta'>";
const NEXT_FRAMES =
  "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))";
const POLL_MS = 50;
const MAX_POLLS = 600;

/** A capture can catch the screen half painted, so the whole of the box has to be magenta. */
async function untilMagenta(display: Display, box: Box): Promise<void> {
  const magenta = Buffer.alloc(box.width * box.height * MAGENTA.length, MAGENTA);
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    if (cropPng(display.capture(), box).data.equals(magenta)) return;
    await setTimeout(POLL_MS);
  }
  throw new Error("WebKit's window did not appear.");
}

/**
 * Another process puts the page on the screen, a moment after the page has drawn it. The page's
 * frames come between two captures, since on a busy machine they take longer too.
 */
async function captureSettled(
  display: Display,
  box: Box,
  evaluate: Driver["evaluate"],
): Promise<Buffer> {
  let last: PNG | undefined;
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    await evaluate(NEXT_FRAMES);
    const next = cropPng(display.capture(), box);
    if (last?.data.equals(next.data)) return PNG.sync.write(next);
    last = next;
    await setTimeout(POLL_MS);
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
  // The driver's own screenshots hang, so they are cut from the screen. With no window manager, the
  // window is in its corner.
  const box = { x: 0, y: toolbar, ...VIEWPORT };
  await untilMagenta(display, box);
  return {
    goto: (url) => send("url", { url }),
    evaluate,
    screenshot: () => captureSettled(display, box, evaluate),
    moveMouse: (x, y) => perform("pointer", moveTo(x, y)),
    click: (x, y) =>
      perform(
        "pointer",
        moveTo(x, y),
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ),
    mouse: (action) =>
      perform("pointer", { type: action === "down" ? "pointerDown" : "pointerUp", button: 0 }),
    press: (key) =>
      perform("key", { type: "keyDown", value: KEYS[key] }, { type: "keyUp", value: KEYS[key] }),
    close: () => close().finally(() => display.close()),
  };
}
