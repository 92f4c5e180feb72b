import { chromium, type Browser, type LaunchOptions } from "playwright";
import { findBrowser } from "./find-browser.js";

export const launchOptions: LaunchOptions = {
  executablePath: findBrowser(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
};

export const launchBrowser = (): Promise<Browser> => chromium.launch(launchOptions);
