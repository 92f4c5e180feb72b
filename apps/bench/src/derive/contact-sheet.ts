import { Icon } from "@iconlayer/react";
import { createElement as h, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { EVERYDAY_ICONS } from "./everyday-icons.js";
import type { Page } from "./rasterise.js";
import { strokeIcons } from "./sets.js";

const STYLE = `
  body { display: grid; grid-template-columns: repeat(10, 1fr); gap: 8px; font: 10px sans-serif }
  figure { margin: 0 }
  svg { margin-right: 4px; vertical-align: middle }`;

function drawCell(name: string): ReactElement {
  const icon = strokeIcons.Lucide()[name];
  if (!icon) throw new Error(`Lucide has no icon "${name}". Rename it in everyday-icons.ts.`);
  return h(
    "figure",
    { key: name },
    h(Icon, { icon, size: 48, color: "#999" }),
    h(Icon, { icon, size: 48, variant: "active" }),
    h(Icon, { icon, size: 20, variant: "active" }),
    h("figcaption", null, name),
  );
}

/** Writes a PNG of each everyday icon's outline, beside its derived fill at 48 and 20 px. */
export async function writeContactSheet(page: Page, path: string): Promise<void> {
  await page.setViewportSize({ width: 1400, height: 800 });
  await page.setContent(
    `<style>${STYLE}</style>${renderToStaticMarkup(EVERYDAY_ICONS.map(drawCell))}`,
  );
  await page.screenshot({ path, fullPage: true, timeout: 0 });
}
