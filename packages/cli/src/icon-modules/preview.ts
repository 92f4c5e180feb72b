import type { Glyph, IconWeight } from "@iconlayer/core";
import { toSvg } from "@iconlayer/svg";
import { serializeDrawing } from "@iconlayer/svg/internal";

/** Editors show a tooltip on light and dark backgrounds, so the picture brings its own. */
const BACKDROP = serializeDrawing(["rect", { width: 40, height: 40, rx: 4, fill: "#eee" }]);

/** A Markdown image for a doc comment. Base64 cannot end the comment, whatever the file says. */
export function preview(name: string, glyph: Glyph, weight?: IconWeight): string {
  const icon = toSvg(glyph, { weight, size: 32, idPrefix: "i" });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">${BACKDROP}<g transform="translate(4 4)">${icon}</g></svg>`;
  return `![${name}](data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")})`;
}
