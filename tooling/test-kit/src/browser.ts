import { chromium } from "playwright";
import { findBrowser } from "./find-browser.js";

export const launchOptions = {
  executablePath: findBrowser(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
};

export const launchBrowser = () => chromium.launch(launchOptions);
