import type { Library } from "../library.js";
import { isCapitalized, pascalCase } from "../names.js";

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
  isIcon: (name) => isCapitalized(name) && !/^Icon(Props)?$/.test(name),

  markup: {
    ownProps: ["size"],
    erasable: ["fill", "stroke", "strokeWidth", "strokeLinecap", "strokeLinejoin"],
    color: "stroke",
    strokeWidth: 2,
  },
};
