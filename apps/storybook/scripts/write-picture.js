// Draws docs/images/variants.png, the README's picture, with the built runtime.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Icon, iconWeights } from "@iconlayer/react";
import { launchBrowser } from "@iconlayer/test-kit";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { readVocabulary } from "./read-vocabulary.js";

const ROOT = join(import.meta.dirname, "..");
const OUT = join(ROOT, "../../docs/images");
const NAMES = ["notifications", "time", "private"];
const VARIANTS = /** @type {import("@iconlayer/react").IconVariant[]} */ (Object.keys(iconWeights));
const { libraries, icons } = readVocabulary();

/** @param {string} name */
function fontFace(name) {
  const file = `node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-normal.woff2`;
  const data = readFileSync(join(ROOT, file), "base64");
  return `@font-face { font-family: ${name}; font-weight: 100 900; src: url(data:font/woff2;base64,${data}) }`;
}

// The card is opaque and has an edge, so it reads the same on a light and on a dark page.
const STYLE = `
  ${["inter", "geist-mono"].map(fontFace).join("\n")}
  body { margin: 0; font: 500 14px inter; color: #eceef2 }
  main { width: fit-content; padding: 10px 24px 16px; border: 1px solid #343a47;
    border-radius: 16px; background: #161920 }
  table { border-collapse: collapse }
  tbody tr { border-top: 1px solid #2b303b }
  th { padding: 14px 0; font: 500 14px geist-mono }
  tbody th { width: 96px; font: 560 14px inter; text-align: left }
  td { padding: 14px 16px; color: #a9b8ff }
  td div { display: flex; gap: 6px }
  small, p { font: 400 12px inter; color: #a0a7b5 }
  small { display: block }
  p { margin: 0; padding-top: 14px; border-top: 1px solid #2b303b }`;

/**
 * @param {[string, { title: string, from: string }]} entry
 * @param {number} column
 */
async function row([library, { title, from }], column) {
  const module = await import(from);
  /** @param {(typeof VARIANTS)[number]} variant */
  const cell = (variant) =>
    NAMES.map((name) =>
      h(Icon, { key: name, icon: module[icons[name]?.[column] ?? ""], variant, size: 32 }),
    );
  const name = library === "feather" ? ["Feather", h("small", null, "react-icons")] : [title];
  const cells = VARIANTS.map((variant) => h("td", null, h("div", null, cell(variant))));
  return h("tr", null, h("th", null, ...name), ...cells);
}

const card = h(
  "main",
  null,
  h(
    "table",
    null,
    h("thead", null, h("tr", null, h("td"), ...VARIANTS.map((variant) => h("th", null, variant)))),
    h("tbody", null, ...(await Promise.all(Object.entries(libraries).map(row)))),
  ),
  h(
    "p",
    null,
    "Artwork by the libraries named. Phosphor draws all five variants; Iconlayer derives the others’ from the default outline.",
  ),
);

const browser = await launchBrowser();
try {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(`<!doctype html><style>${STYLE}</style>${renderToStaticMarkup(card)}`);
  mkdirSync(OUT, { recursive: true });
  await page.locator("main").screenshot({ path: join(OUT, "variants.png"), omitBackground: true });
} finally {
  await browser.close();
}
