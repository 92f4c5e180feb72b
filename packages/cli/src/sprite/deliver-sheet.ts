import { createHash } from "node:crypto";
import type { Statement } from "../output/module-files.js";
import type { Sheet } from "./sheet.js";

/** How a sheet reaches the page. */
export interface Delivery {
  /** What goes in the public folder. */
  files: Map<string, string>;
  /** The `sheet` module, which exports `href(id)` and `exported`. */
  statements: Statement[];
  exported: string;
}

export const shortHash = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 8);

/** The address is in one module, so that a changed icon does not change every other icon's file. */
const hrefStatement = (start: string): Statement => ({
  export: "href",
  doc: ["The address of a drawing in the sheet."],
  type: "(id: string) => string",
  value: `(id) => ${JSON.stringify(start)} + id`,
});

/** A file whose name changes with its content, so that it can be cached for good. */
export function deliverAsFile(sheet: Sheet, baseUrl: string, owner: string): Delivery {
  const content = sheet.content("");
  const xlink = content.includes(" xlink:") ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : "";
  const text = `<svg xmlns="http://www.w3.org/2000/svg"${xlink} data-iconlayer-sprite="1">\n${content}\n</svg>\n`;
  // The owner is in the file's stamp, and so is part of its content.
  const file = `sprite.${shortHash(owner + text)}.svg`;
  const url = baseUrl + file;
  const spriteUrl = {
    export: "spriteUrl",
    doc: ["Where the icons expect their sheet."],
    type: "string",
    value: JSON.stringify(url),
  };
  return {
    files: new Map([[file, text]]),
    statements: [spriteUrl, hrefStatement(`${url}#`)],
    exported: spriteUrl.export,
  };
}

/** A component that puts the sheet in the page, where its ids must differ from all others. */
export function deliverInline(sheet: Sheet): Delivery {
  const prefix = `s${shortHash(sheet.content(""))}-`;
  const component = {
    export: "SpriteSheet",
    doc: ["The shapes that the icons refer to. Render it once, on every page that shows them."],
    type: "() => ReactElement",
    value: `() =>
  createElement("svg", {
    width: 0,
    height: 0,
    style: { position: "absolute" },
    "aria-hidden": true,
    "data-iconlayer-sprite": 1,
    dangerouslySetInnerHTML: { __html: ${JSON.stringify(sheet.content(prefix))} },
  })`,
  };
  return {
    files: new Map(),
    statements: [
      { code: 'import { createElement } from "react";' },
      { types: 'import type { ReactElement } from "react";' },
      hrefStatement(`#${prefix}`),
      component,
    ],
    exported: component.export,
  };
}
