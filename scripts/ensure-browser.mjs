import { findBrowser, findOnPath } from "../tooling/test-kit/dist/esm/find-browser.js";
import { pnpm, run } from "./run.mjs";

/** Installs Chromium unless the machine has one. Browser tests are never skipped. */
export function ensureBrowser() {
  if (findBrowser()) return;
  if (process.getuid?.() === 0 && findOnPath("apt-get")) {
    process.env.DEBIAN_FRONTEND = "noninteractive";
    run("apt-get", "update");
    run("apt-get", "install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation");
  } else {
    pnpm("--filter", "@iconlayer/test-kit", "exec", "playwright", "install", "chromium");
  }
}
