import type { IconElement } from "../adapter.js";
import type { Library } from "../library.js";
import { isCapitalized } from "../names.js";
import { shapeElements, svgElement, type Shapes } from "../read/svg-element.js";

/** An export of one of Hugeicons' icon packages, such as `FavouriteIcon`. */
export type HugeiconsShapes = Shapes;

/** Its shapes bring their own paint, without which the drawing would be blank. */
export function isHugeicons(value: unknown): value is HugeiconsShapes {
  return Array.isArray(value) && value.some((shape) => shape?.[1]?.stroke ?? shape?.[1]?.fill);
}

export function drawHugeicons(shapes: HugeiconsShapes): IconElement {
  // Its own component paints the translucent shapes first.
  const layers = [
    shapes.filter(([, attributes]) => attributes.opacity),
    shapes.filter(([, attributes]) => !attributes.opacity),
  ];
  return svgElement({ viewBox: "0 0 24 24", fill: "none", children: layers.map(shapeElements) });
}

export const hugeicons: Library = {
  id: "hugeicons",
  title: "Hugeicons",
  package: "@hugeicons/core-free-icons",
  relatives: /hugeicons/i,
  renders: "data",
  renderers: ["@hugeicons/react"],
  styling: {
    component: "HugeiconsIcon",
    defaultSize: 24,
    sizeProp: "size",
    strokeWidth: 1.5,
    sameProps: ["color", "strokeWidth"],
  },

  icon(subpath) {
    const file = /^(?:\/dist\/esm)?\/([A-Z]\w*Icon)$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/${file}`,
  hasBundle: true,
  isIcon: (name) => isCapitalized(name) && name !== "IconSvgObject",
  affixes: /(?<=.)(Icon|FreeIcons)$/,
};
