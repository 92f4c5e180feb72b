import { mapValues } from "@iconlayer/core/internal";
import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { isCapitalized } from "../names.js";
import { svgElement } from "../read/svg-element.js";
import { phosphorDirection } from "../text-direction/phosphor.js";

/** Every entry of Phosphor, and custom icons, hand a map of weights to `IconBase` or `SSRBase`. */
export const readPhosphor: Adapter = ({ props: { weights, ...rest } }) =>
  weights instanceof Map &&
  mapValues(Object.fromEntries(weights), (children) =>
    svgElement({ viewBox: "0 0 256 256", fill: "currentColor", ...rest, children }),
  );

const NOT_ICONS = /^(Icon(Base|Context|Props|Weight)?|SSR|SSRBase)$/;
/** `/icons` is of 2.1.1 alone. */
const ICON_MODULE = /^(?:\/(dist\/(?:csr|ssr|icons)|icons))?\/([A-Z]\w*)$/;
const folderOf = (set: string): string => (set ? "dist/ssr" : "dist/csr");

export const PHOSPHOR_NAMES: CommonNames = {
  list: "menu",
  "caret-*": "chevron-*",
  export: "share-up",
  download: "download-drive",
  upload: "upload-drive",
  share: "share-arrow-box",
  video: "video-player",
  nut: "hex-nut",
  log: "wood-log",
  hamburger: "burger",
  "chart-bar": "chart-column",
  "speaker-none": "volume-none",
  sparkle: "sparkles",
  layout: "panels-top-left",
  warning: "triangle-alert",
  person: "person-standing",
  notification: "square-notification",
  diamond: "square-rotated",
  "webhooks-logo": "webhook",
  columns: "columns-2",
  slideshow: "carousel-horizontal",
  subtract: "circles-subtract",
  "subtract-square": "squares-subtract",
  queue: "list-queue",
  "align-left": "align-objects-left",
  "align-right": "align-objects-right",
  "align-left-simple": "align-objects-left-simple",
  "align-right-simple": "align-objects-right-simple",
};

export const phosphor: Library = {
  id: "phosphor",
  title: "Phosphor",
  package: "@phosphor-icons/react",
  testedVersion: "2.1.10",
  relatives: /phosphor/i,
  renders: "svg",
  defaultSize: "1em",
  provider: "IconContext",
  types: { icon: ["Icon"], props: ["IconProps"] },
  namingProps: ["alt"],
  weightProp: "weight",
  weightStrokes: { thin: 0.75, light: 1.125, regular: 1.5, bold: 2.25 },
  serverTwin: { set: "/ssr", renamed: { IconBase: "SSRBase" } },

  // `/ssr` repeats the root's icons, so it is known but not listed.
  set(subpath) {
    if (subpath === "") return "";
    return /^(\/dist)?\/ssr$/.test(subpath) ? "/ssr" : undefined;
  },
  olderSetPaths: { "/ssr": "/dist/ssr" },
  icon(subpath) {
    const [, folder, file] = ICON_MODULE.exec(subpath) ?? [];
    return file ? { set: folder === "dist/ssr" ? "/ssr" : "", file } : undefined;
  },
  // Up to 2.0.10, an icon is its module's default export.
  moduleExports: ["*", "default"],
  iconPath: (set, file) => `/${folderOf(set)}/${file}`,
  nameOf: (file) => `${file}Icon`,
  firstAudited: /^@phosphor-icons\/react((\/dist)?\/ssr|(\/dist\/(csr|ssr|icons))?\/[A-Z]\w*)?$/,
  idMeansIcons: true,
  isIcon: (name) => isCapitalized(name) && !NOT_ICONS.test(name),
  declarations: (set, file) => `${folderOf(set)}/${file}.d.ts`,
  affixes: /(?<=.)Icon$/,
  naming: {
    byExport: true,
    commonNames: () => PHOSPHOR_NAMES,
    tags: {
      package: "@phosphor-icons/core",
      files: ["dist/index.mjs"],
      // Its website uses tags such as `*new*` for badges.
      read: ({ icons }: { icons: { name: string; tags: string[] }[] }) =>
        icons.map(({ name, tags }) => [name, tags.filter((tag) => !tag.startsWith("*"))]),
    },
  },
  textDirection: phosphorDirection,

  markup: {
    ownProps: ["size", "weight", "mirrored", "alt"],
    erasable: ["fill"],
    color: "fill",
    children: "under",
    provider: {
      takes: "value",
      settings: ["size", "color", "weight", "mirrored", "className", "style"],
      replacesDefaults: true,
    },
    cases: [{ set: /\/ssr$/, differences: { provider: undefined } }],
  },
};
