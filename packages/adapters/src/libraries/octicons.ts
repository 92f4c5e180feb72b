import type { Library } from "../library.js";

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
  styles: [{ regular: "*Icon", fill: "*FillIcon" }],

  markup: {
    ownProps: ["size"],
    ignoredProps: ["width", "height"],
    erasable: [],
    color: "attribute",
    hidden: "unnamed",
  },
};
