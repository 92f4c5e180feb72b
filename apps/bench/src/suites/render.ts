import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { bundle, launchBrowser } from "@iconlayer/test-kit";

const resolveDir = fileURLToPath(new URL("../render", import.meta.url));
const TARGETS = { glyph: 0.9, bare: 1.1 };

async function inNode() {
  const options = { resolveDir, platform: "node", format: "cjs", mainFields: ["module", "main"] };
  const code = await bundle('export * from "./in-node.js"', options);
  const module = {};
  compileFunction(code, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports.measure();
}

async function inChromium() {
  const content = await bundle('import "./in-browser.js"', { resolveDir, format: "iife" });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    return await page.evaluate("measure()");
  } finally {
    await browser.close();
  }
}

/** Our time for 2,000 icons over the time of the library's own components. */
export default async function measure() {
  return [...(await inNode()), ...(await inChromium())].map(
    ({ library, phase, kind, ratio, own }) => ({
      name: `${library} ${phase}, ${kind === "glyph" ? "defineIcon glyphs" : "bare components"}`,
      value: ratio,
      max: TARGETS[kind],
      note: `library: ${own.toFixed(1)} ms`,
    }),
  );
}
