import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";

export const OCTICONS_NAMES: CommonNames = {
  "person-*": "user-*",
  share: "share-up",
  question: "circle-question",
  alert: "triangle-alert",
  stop: "octagon-alert",
  location: "map-pin",
};

export const octicons: Library = {
  id: "octicons",
  title: "Octicons",
  package: "@primer/octicons-react",
  renders: "svg",
  defaultSize: 16,
  drawsBySize: true,
  className: { base: "octicon", kept: true },
  types: { icon: ["Icon"], props: ["IconProps", "OcticonProps"] },

  icon(subpath) {
    const file = /^\/([A-Z]\w*Icon)$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  moduleExports: ["*", "default"],
  iconPath: (_, file) => `/${file}`,
  hasBundle: true,
  isIcon: (name) => /^[A-Z]\w*Icon$/.test(name),
  affixes: /Icon$/,
  naming: { commonNames: () => OCTICONS_NAMES },
  styles: [{ regular: "*Icon", fill: "*FillIcon" }],

  markup: {
    ownProps: ["size"],
    ignoredProps: ["width", "height"],
    erasable: [],
    color: "attribute",
    hidden: "unnamed",
  },
};
