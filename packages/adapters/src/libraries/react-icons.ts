import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import { isCapitalized } from "../names.js";
import { svgElement } from "../read/svg-element.js";

/** react-icons hands `IconBase` the root's attributes as `attr`, and the shapes as children. */
export const readReactIcons: Adapter = ({ props: { attr, ...rest } }) =>
  attr && {
    regular: svgElement({
      stroke: "currentColor",
      fill: "currentColor",
      strokeWidth: 0,
      ...attr,
      ...rest,
    }),
  };

const SET = /^(\/(?!lib\b|index\b|all\b)[a-z]+\d?)(?:\/index(?:\.esm)?(?:\.m?js)?)?$/;

export const reactIcons: Library = {
  id: "react-icons",
  title: "react-icons",
  package: "react-icons",
  renders: "svg",
  defaultSize: "1em",
  provider: "IconContext",
  types: { icon: ["IconType"], props: ["IconBaseProps"] },

  sets: "folders",
  set: (subpath) => SET.exec(subpath)?.[1],
  isIcon: isCapitalized,
  // The first word names the pack.
  affixes: /^(Lia|Tfi|Vsc|[A-Z][a-z])(?=.)/,
  styles: [
    // Its `AiTwotone` icons are painted in fixed greys, so they are no weight.
    { regular: "AiOutline*", fill: "AiFill*" },
    { regular: "Bi*", fill: "BiSolid*" },
    { regular: "Bs*", fill: "Bs*Fill" },
    { regular: "FaReg*", fill: "Fa*" },
    { regular: "Go*", fill: "Go*Fill" },
    { regular: "HiOutline*", fill: "Hi*" },
    { regular: "Io*Outline", fill: "Io*" },
    { regular: "Lia*", fill: "Lia*Solid" },
    { regular: "MdOutline*", fill: "Md*" },
    { regular: "Md*Border", fill: "Md*" },
    { regular: "Md*Outline", fill: "Md*" },
    {
      regular: "Pi*",
      thin: "Pi*Thin",
      light: "Pi*Light",
      bold: "Pi*Bold",
      fill: "Pi*Fill",
      duotone: "Pi*Duotone",
    },
    { regular: "Ri*Line", fill: "Ri*Fill" },
    { regular: "Rx*", fill: "Rx*Filled" },
    { regular: "Tb*", fill: "Tb*Filled" },
    { regular: "Ti*Outline", fill: "Ti*" },
    { regular: "Vsc*", fill: "Vsc*Filled" },
  ],
  repeatsDrawings: true,

  markup: {
    ownProps: ["size"],
    ignoredProps: ["width", "height"],
    erasable: ["fill", "fillRule", "stroke", "strokeWidth", "strokeLinecap", "strokeLinejoin"],
    color: "style",
    strokeWidth: "drawn",
    ignoresZeroSize: true,
    provider: {
      takes: "value",
      settings: ["size", "color", "className", "style", "attr"],
      clientOnly: true,
    },
  },
};
