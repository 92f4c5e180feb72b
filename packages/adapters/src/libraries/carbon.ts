import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import { callComponent } from "../read/call-component.js";
import { plainSvg } from "../read/plain-svg.js";

/** Carbon hands a whole `<svg>`'s props to a component, which adds a few of its own. */
export const readCarbon: Adapter = ({ type, props }) =>
  Object(type).displayName === "Icon" && props.xmlns && plainSvg(callComponent(type, props));

export const carbon: Library = {
  id: "carbon",
  title: "Carbon",
  package: "@carbon/icons-react",
  renders: "svg",
  defaultSize: 16,
  drawsBySize: true,
  types: { icon: ["CarbonIconType"], props: ["CarbonIconProps"] },

  set: (subpath) => (/^(\/(es|lib)(\/index(\.js)?)?)?$/.test(subpath) ? "" : undefined),
  icon(subpath) {
    const file = /^\/(?:es|lib)\/(?!Icon\b)([A-Z\d]\w*)(?:\.js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  nameOf: (file) => file.replace(/^\d/, "_$&"),
  isIcon: (name) => /^[A-Z_]/.test(name) && !/^(Icon|CarbonIcon(Type|Props)|__.*)$/.test(name),
  affixes: /^_/,
  styles: [{ regular: "*", fill: "*Filled" }],

  markup: {
    ownProps: ["size"],
    erasable: ["fill"],
    color: "attribute",
    children: "over",
    hidden: "unnamed",
  },
};
