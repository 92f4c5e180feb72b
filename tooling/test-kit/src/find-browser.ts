import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

const CHROMIUM_NAMES = [
  // The same engine without the browser's own interface, which takes most of a new page's time.
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];

export function findOnPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, process.platform === "win32" ? `${name}.exe` : name))
    .find((path) => existsSync(path));
}

/** The `CHROMIUM_PATH` setting, then PATH. Undefined leaves the choice to Playwright. */
export function findBrowser(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) {
    throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist. Correct it or unset it.`);
  }
  return setting || CHROMIUM_NAMES.map(findOnPath).find(Boolean);
}

export const findFirefox = (): string | undefined => findOnPath("firefox-esr");

/** WebKitGTK's browser, which Debian keeps in the folder of the machine's architecture. */
export function findMiniBrowser(): string | undefined {
  if (!findOnPath("WebKitWebDriver") || !findOnPath("Xvfb")) return undefined;
  return readdirSync("/usr/lib")
    .map((folder) => join("/usr/lib", folder, "webkit2gtk-4.1/MiniBrowser"))
    .find((path) => existsSync(path));
}
