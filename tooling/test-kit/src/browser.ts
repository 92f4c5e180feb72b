import type { Browser, LaunchOptions } from "playwright";
import { findBrowser } from "./find-browser.js";

export const launchOptions: LaunchOptions = {
  executablePath: findBrowser(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
};

export async function launchBrowser(): Promise<Browser> {
  // It takes over half a second to load, and most test files need no browser.
  const { chromium } = await import("playwright");
  return chromium.launch(launchOptions);
}
