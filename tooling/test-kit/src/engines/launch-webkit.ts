import { findMiniBrowser } from "../find-browser.js";
import { VIEWPORT, type Driver, type Key } from "./driver.js";
import { PAGE_HEIGHT, photographScreen } from "./photograph-screen.js";
import { startDisplay } from "./start-display.js";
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

/** WebKitGTK, which has no headless mode, on a display of its own. */
export async function launchWebKit(): Promise<Driver> {
  const binary = findMiniBrowser();
  if (!binary) throw new Error("WebKit is not installed. `npm run test:all` installs it.");
  const display = await startDisplay(VIEWPORT.width, PAGE_HEIGHT + ROOM_FOR_TOOLBAR);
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

  // With no window manager, the window is in the screen's corner and the page is below its toolbar.
  const toolbar = Number(await evaluate("outerHeight - innerHeight"));
  await send("window/rect", { width: VIEWPORT.width, height: PAGE_HEIGHT + toolbar });
  return {
    goto: (url) => send("url", { url }),
    evaluate,
    screenshot: () => photographScreen(display, toolbar, evaluate),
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
