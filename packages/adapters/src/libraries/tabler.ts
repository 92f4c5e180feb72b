import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { svgElement } from "../read/svg-element.js";
import { tablerDirection } from "../text-direction/tabler.js";

/** Tabler returns a plain `<svg>`. Its class names are the library's, not part of the drawing. */
export const readTabler: Adapter = ({ props: { className, ...rest } }) =>
  /^tabler-icon \S+$/.test(className) && { regular: svgElement(rest) };

export const TABLER_NAMES: CommonNames = {
  menu: "menu-two-lines",
  "menu-2": "menu",
  "arrow-back": "corner-down-left",
  "arrow-forward": "corner-down-right",
  volume: "volume-2",
  "volume-2": "volume-1",
  "volume-3": "volume-x",
  location: "navigation",
  pointer: "mouse-pointer",
  diamond: "gem",
  diamonds: "diamond",
  nut: "hex-nut",
  globe: "globe-stand",
  "chart-bar": "chart-column",
  dashboard: "gauge-dial",
  "settings-2": "hex-settings",
  "share-2": "share-up",
  "share-3": "share-arrow",
  cancel: "ban-2",
  tools: "pencil-ruler-2",
  network: "globe-network",
  "message-2": "message-square-text",
  school: "graduation-cap",
  "chart-column": "chart-column-dashed",
  stack: "stack-simple",
  badge: "rank-chevron",
  window: "house-window",
  forbid: "circle-forbid-2",
  "rotate-2": "rotate-ccw-dashed",
  category: "layout-grid-circle",
  book: "book-open",
  "book-2": "book",
  discount: "circle-percent",
  "arrow-left-right": "arrow-fork-left-right",
  "layers-subtract": "squares-subtract",
  "caret-up-down": "caret-sort",
  columns: "text-columns",
  "list-check": "list-checks",
  library: "stacked-documents",
  "highlight-off": "highlighter-off",
  "git-commit": "git-commit-vertical",
  login: "arrow-left-end-on-rectangle",
  refresh: "refresh-ccw",
  "arrows-split": "arrows-split-right",
};

export const tabler: Library = {
  id: "tabler",
  title: "Tabler",
  package: "@tabler/icons-react",
  renders: "svg",
  defaultSize: 24,
  className: { base: "tabler-icon", kept: false },
  types: { icon: ["Icon", "TablerIcon"], props: ["IconProps", "TablerIconsProps"] },

  icon(subpath) {
    const file = /^(?:\/dist\/esm)?\/icons\/(Icon\w+)(?:\.m?js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/icons/${file}`,
  hasBundle: true,
  firstAudited: /^@tabler\/icons-react((\/dist\/esm)?\/icons\/Icon\w+(\.m?js)?)?$/,
  isIcon: (name) => /^Icon[A-Z\d]/.test(name) && !/^Icon(Node|Props)$/.test(name),
  declarations: () => "dist/tabler-icons-react.d.ts",
  affixes: /^Icon/,
  naming: {
    byExport: true,
    commonNames: () => TABLER_NAMES,
    tags: {
      package: "@tabler/icons",
      files: ["icons.json", "tags.json"],
      isDependency: true,
      read: (icons: Record<string, { tags?: unknown[] }>) =>
        Object.entries(icons).map(([name, { tags = [] }]) => [name, tags]),
    },
  },
  textDirection: tablerDirection,
  styles: [{ regular: "Icon*", fill: "Icon*Filled" }],

  markup: {
    ownProps: ["size"],
    takesTitle: true,
    erasable: ["fill", "strokeWidth", "strokeLinecap", "strokeLinejoin"],
    color: "stroke",
    strokeWidth: 2,
    strokeWidthProp: "stroke",
    children: "over",
    cases: [
      { name: /Filled$/, differences: { color: "fill", strokeWidth: undefined } },
      {
        before: "3.0.0",
        differences: { color: "stroke", strokeWidth: 2, classNameReplaces: true },
      },
    ],
  },
};
