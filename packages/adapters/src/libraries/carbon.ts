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
  fills: [
    // `AddFilled` and its like have a disc or a frame, which the plain icon lacks.
    [/^(Add|Checkmark|Close|Iso|Subtract)$/],
    [/^(Add|Subtract)Alt$/, "$1Filled"],
    [/^(Checkmark|Close|Error|Iso|Next|Previous)Outline$/, "$1Filled"],
    [/^(Play|Stop)$/, "$1FilledAlt"],
    [/^CheckmarkOutline(.+)$/, "CheckmarkFilled$1"],
    [/^OpenPanel(.+)$/, "OpenPanelFilled$1"],
    [/^(Volume.+)Alt$/, "$1FilledAlt"],
    [/^(Fire|ToggleOff|ToggleOn|WarningDiamond)$/, "$1Fill"],
    [/^(Bpmn.+)Outline$/, "$1Fill"],
    [/^(.+)Outline$/, "$1Solid"],
  ],

  markup: {
    ownProps: ["size"],
    erasable: ["fill"],
    color: "attribute",
    children: "over",
    hidden: "unnamed",
  },
};
