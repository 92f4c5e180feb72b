import type { Attributes } from "../../glyph.js";
import { tidy } from "./geometry.js";

function roundedRect(x: number, y: number, width: number, height: number, rx: number, ry: number) {
  const across = tidy(width - 2 * rx);
  const down = tidy(height - 2 * ry);
  const corner = (dx: number, dy: number): string =>
    rx && ry ? `a${rx} ${ry} 0 0 1 ${dx} ${dy}` : "";
  return (
    `M${tidy(x + rx)} ${y}h${across}${corner(rx, ry)}v${down}${corner(-rx, ry)}` +
    `h${-across}${corner(-rx, -ry)}v${-down}${corner(rx, -ry)}z`
  );
}

/** The path data that draws an element. Undefined if it is not a shape. */
export function shapeToPath(tag: string, attributes: Attributes): string | undefined {
  const text = (name: string): string => String(attributes[name] ?? "");
  const number = (name: string): number => Number(text(name));
  const rx = number("r") || number("rx") || number("ry");
  const ry = number("ry") || rx;

  switch (tag) {
    case "path":
      return text("d");
    case "line":
      return `M${number("x1")} ${number("y1")} ${number("x2")} ${number("y2")}`;
    case "polyline":
      return `M${text("points")}`;
    case "polygon":
      return `M${text("points")}z`;
    case "circle":
    case "ellipse": {
      const half = `a${rx} ${ry} 0 0 1 `;
      return `M${tidy(number("cx") - rx)} ${number("cy")}${half}${2 * rx} 0${half}${-2 * rx} 0z`;
    }
    case "rect": {
      const width = number("width");
      const height = number("height");
      const [x, y] = [number("x"), number("y")];
      return roundedRect(x, y, width, height, Math.min(rx, width / 2), Math.min(ry, height / 2));
    }
    default:
      return undefined;
  }
}
