import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { heroiconsDirection } from "../text-direction/heroicons.js";

/** A set's folder, which has no size in 1.x, and the folder of its ES modules. */
const SET = /^((?:\/\d\d)?\/(?:solid|outline))(?:\/esm)?(?:\/index(?:\.js)?)?$/;
const ICON = /^((?:\/\d\d)?\/(?:solid|outline))(?:\/esm)?\/(\w+Icon)(?:\.js)?$/;

export const HEROICONS_NAMES: CommonNames = {
  forward: "fast-forward",
  signal: "radio-waves",
  "signal-slash": "radio-waves-off",
  beaker: "flask-conical",
  "chart-bar": "chart-column",
  "arrow-left-on-rectangle": "arrow-left-end-on-rectangle",
  "bars-2": "menu-two-lines",
  "square-2-stack": "copy-simple",
  "currency-dollar": "circle-dollar",
  "currency-euro": "circle-euro",
};

export const heroicons: Library = {
  id: "heroicons",
  title: "Heroicons",
  package: "@heroicons/react",
  renders: "svg",

  sets: ["/24/outline", "/24/solid", "/20/solid", "/16/solid", "/outline", "/solid"],
  hasSet: (subpath, version) => /^\/\d/.test(subpath) !== /^[01]\./.test(version),
  mainSets: ["/24/outline", "/outline"],
  set: (subpath) => SET.exec(subpath)?.[1],
  icon(subpath) {
    const [, set, file] = ICON.exec(subpath) ?? [];
    return set && file ? { set, file } : undefined;
  },
  iconPath: (set, file) => `${set}/${file}`,
  firstAudited: /^@heroicons\/react\/\d\d\/(solid|outline)(\/esm)?(\/(index|\w+Icon)(\.js)?)?$/,
  isIcon: (name) => /^[A-Z]\w*Icon$/.test(name),
  declarations: (set, file) => `${set}/${file}.d.ts`,
  affixes: /Icon$/,
  naming: {
    byExport: true,
    commonNames: () => HEROICONS_NAMES,
  },
  textDirection: heroiconsDirection,
  styles: [
    {
      regular: { set: "@heroicons/react/24/outline", name: "*Icon" },
      fill: { set: "@heroicons/react/24/solid", name: "*Icon" },
    },
    {
      regular: { set: "@heroicons/react/outline", name: "*Icon" },
      fill: { set: "@heroicons/react/solid", name: "*Icon" },
    },
  ],

  markup: {
    ownProps: [],
    takesTitle: true,
    erasable: ["fill", "stroke", "strokeWidth"],
    color: "attribute",
    hidden: "always",
    cases: [
      { set: /\/outline$/, differences: { strokeWidth: 1.5 } },
      { set: /\/outline$/, before: "2.0.0", differences: { strokeWidth: "drawn" } },
    ],
  },
};
