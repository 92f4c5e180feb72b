import type { Library } from "../library.js";
import { isCapitalized, pascalCase } from "../names.js";

export const bootstrap: Library = {
  id: "bootstrap",
  title: "Bootstrap",
  package: "react-bootstrap-icons",
  renders: "svg",
  defaultSize: "1em",
  className: { base: "bi", kept: true },
  types: { icon: ["Icon"], props: ["IconProps"] },

  icon(subpath) {
    const file = /^\/dist\/icons\/([a-z\d-]+)(?:\.js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/dist/icons/${file}`,
  hasBundle: true,
  nameOf: (file) => pascalCase(file).replace(/^\d/, "Icon$&"),
  isIcon: (name) => isCapitalized(name) && !/^Icon(Props)?$/.test(name),
  affixes: /^Icon(?=\d)/,
  styles: [{ regular: "*", fill: "*Fill" }],

  markup: {
    ownProps: ["size"],
    erasable: ["fill"],
    color: "fill",
  },
};
