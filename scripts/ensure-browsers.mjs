// Browser tests are never skipped, so what the machine lacks is installed.
import {
  findBrowser,
  findFirefox,
  findMiniBrowser,
  findOnPath,
} from "../tooling/test-kit/dist/esm/find-browser.js";
import { pnpm, run } from "./run.mjs";

const BROWSERS = {
  chromium: { find: findBrowser, debian: ["chromium-headless-shell"] },
  firefox: { find: findFirefox, debian: ["firefox-esr"] },
  webkit: { find: findMiniBrowser, debian: ["webkit2gtk-driver", "xvfb", "xauth"] },
};

/** @param {(keyof typeof BROWSERS)[]} engines */
export function ensureBrowsers(...engines) {
  const missing = engines.filter((engine) => !BROWSERS[engine].find());
  if (missing.length === 0) return;
  if (process.getuid?.() === 0 && findOnPath("apt-get")) {
    const packages = missing.flatMap((engine) => BROWSERS[engine].debian);
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", "update");
    run("apt-get", "install", "--yes", "--no-install-recommends", "fonts-liberation", ...packages);
  } else {
    pnpm("--filter", "@iconlayer/test-kit", "exec", "playwright", "install", ...missing);
  }
}
