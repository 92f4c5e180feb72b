import type { IconElement } from "../adapter.js";
import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { pascalCase } from "../names.js";
import { svgElement } from "../read/svg-element.js";

/** An export of one of Font Awesome's icon packages, such as `faHeart`. */
export interface FontAwesomeDefinition {
  readonly iconName: string;
  readonly icon: readonly [
    width: number,
    height: number,
    aliases: readonly unknown[],
    unicode: string,
    path: string | readonly string[],
  ];
}

/** What Font Awesome's style sheet gives the first of a duotone's two paths. */
const SECONDARY_OPACITY = 0.4;

export function isFontAwesome(value: unknown): value is FontAwesomeDefinition {
  const { iconName, icon } = Object(value);
  return Boolean(iconName && icon?.[4]);
}

export function drawFontAwesome({ icon }: FontAwesomeDefinition): IconElement {
  const [width, height, , , paths] = icon;
  return svgElement({
    viewBox: `0 0 ${width} ${height}`,
    fill: "currentColor",
    // Since version 7, shapes may reach past the box.
    overflow: "visible",
    children: [paths].flat().map((d, index, layers) => ({
      type: "path",
      props: { d, opacity: index < layers.length - 1 ? SECONDARY_OPACITY : undefined },
    })),
  });
}

export const FONT_AWESOME_NAMES: CommonNames = {
  forward: "fast-forward",
  share: "share-arrow",
  box: "package",
  expand: "maximize",
  maximize: "expand",
  minimize: "shrink",
  "volume-off": "volume-none",
  "power-off": "power",
  "chart-bar": "chart-bar-horizontal",
  "map-pin": "map-pin-simple",
  rotate: "refresh-cw",
  sort: "chevrons-up-down",
  "sort-down": "caret-down",
  "sort-up": "caret-up",
  sliders: "sliders-horizontal",
  question: "question-mark",
  info: "info-letter",
  person: "person-standing",
  "user-group": "users",
  certificate: "seal",
  mobile: "smartphone-2",
  language: "languages",
  thumbtack: "pin",
  download: "download-drive",
  upload: "upload-drive",
  "table-cells": "grid-3x3",
  "paper-plane": "send",
  "list-check": "list-checks",
  "arrows-left-right": "move-horizontal",
  "arrows-up-down": "move-vertical",
  brush: "paint-brush-household",
};

const SIZES = {
  "2xs": "0.625em",
  xs: "0.75em",
  sm: "0.875em",
  lg: "1.25em",
  xl: "1.5em",
  "2xl": "2em",
  "1x": "1em",
  "2x": "2em",
  "3x": "3em",
  "4x": "4em",
  "5x": "5em",
  "6x": "6em",
  "7x": "7em",
  "8x": "8em",
  "9x": "9em",
  "10x": "10em",
};

function describe(style: string): Library {
  return {
    id: "fontawesome",
    title: `Font Awesome ${style}`,
    package: `@fortawesome/free-${style.toLowerCase()}-svg-icons`,
    relatives: /fo[nr]tawesome/i,
    renders: "data",
    renderers: ["@fortawesome/react-fontawesome", "@fortawesome/fontawesome-svg-core"],
    styling: {
      component: "FontAwesomeIcon",
      defaultSize: "1em",
      sizeProp: "size",
      sizes: SIZES,
      sameProps: ["color"],
      idleProps: ["fixedWidth", "widthAuto"],
    },
    types: { icon: ["IconDefinition", "IconProp"], props: [] },

    set: (subpath) => (/^(\/index(\.js)?)?$/.test(subpath) ? "" : undefined),
    icon(subpath) {
      const file = /^\/(fa[A-Z\d]\w*)(?:\.js)?$/.exec(subpath)?.[1];
      return file ? { set: "", file } : undefined;
    },
    moduleExports: ["*", "definition"],
    nameOfValue: (icon) => (isFontAwesome(icon) ? `fa${pascalCase(icon.iconName)}` : undefined),
    idMeansIcons: true,
    isIcon: (name) => /^fa[A-Z\d]/.test(name),
    affixes: /^fa/,
    solidAtRest: true,
    naming: { commonNames: () => FONT_AWESOME_NAMES, ...(style === "Brands" && { logos: /^/ }) },
    styles: [
      {
        regular: { set: "@fortawesome/free-regular-svg-icons", name: "fa*" },
        fill: { set: "@fortawesome/free-solid-svg-icons", name: "fa*" },
      },
    ],
  };
}

export const fontAwesomeRegular: Library = /* @__PURE__ */ describe("Regular");
export const fontAwesomeSolid: Library = /* @__PURE__ */ describe("Solid");
export const fontAwesomeBrands: Library = /* @__PURE__ */ describe("Brands");
