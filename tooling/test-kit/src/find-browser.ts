import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

export function findOnPath(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, process.platform === "win32" ? `${name}.exe` : name))
    .find((path) => existsSync(path));
}

/** The `CHROMIUM_PATH` setting, then PATH. Undefined leaves the choice to Playwright. */
export function findBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) {
    throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist. Correct it or unset it.`);
  }
  return setting || NAMES.map(findOnPath).find(Boolean);
}
