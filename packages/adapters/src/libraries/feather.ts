import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { isCapitalized, pascalCase } from "../names.js";

export const FEATHER_NAMES: CommonNames = {
  delete: "backspace",
  share: "share-up",
  "share-2": "share-nodes",
  radio: "radio-waves",
  volume: "volume-none",
  "edit-2": "pencil",
  grid: "layout-grid",
  slash: "ban",
  pocket: "pocket-logo",
};

export const feather: Library = {
  id: "feather",
  title: "Feather",
  package: "react-feather",
  renders: "svg",
  defaultSize: 24,
  types: { icon: ["Icon"], props: ["IconProps"] },

  icon(subpath) {
    const file = /^\/dist\/icons\/([a-z\d-]+)(?:\.js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/dist/icons/${file}`,
  hasBundle: true,
  nameOf: (file) => (file === "github" ? "GitHub" : pascalCase(file)),
  idMeansIcons: true,
  isIcon: (name) => isCapitalized(name) && !/^Icon(Props)?$/.test(name),
  naming: { commonNames: () => FEATHER_NAMES },

  markup: {
    ownProps: ["size"],
    erasable: ["fill", "stroke", "strokeWidth", "strokeLinecap", "strokeLinejoin"],
    color: "stroke",
    strokeWidth: 2,
  },
};
