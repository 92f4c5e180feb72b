import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import { isCapitalized } from "../names.js";
import type { CommonNames } from "../naming.js";
import { svgElement } from "../read/svg-element.js";
import { ANT_NAMES } from "./ant-design.js";
import { BOOTSTRAP_NAMES } from "./bootstrap.js";
import { FEATHER_NAMES } from "./feather.js";
import { FONT_AWESOME_NAMES } from "./font-awesome.js";
import { HEROICONS_NAMES } from "./heroicons.js";
import { LUCIDE_NAMES } from "./lucide.js";
import { MUI_NAMES } from "./mui.js";
import { OCTICONS_NAMES } from "./octicons.js";
import { PHOSPHOR_NAMES } from "./phosphor.js";
import { RADIX_NAMES } from "./radix.js";
import { REMIX_NAMES } from "./remix.js";
import { TABLER_NAMES } from "./tabler.js";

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

/** The packs that are copies of libraries that we know. */
const PACK_NAMES: Readonly<Record<string, CommonNames>> = {
  "react-icons/ai": ANT_NAMES,
  "react-icons/bs": BOOTSTRAP_NAMES,
  "react-icons/fa": FONT_AWESOME_NAMES,
  "react-icons/fa6": FONT_AWESOME_NAMES,
  "react-icons/fi": FEATHER_NAMES,
  "react-icons/go": OCTICONS_NAMES,
  "react-icons/hi2": HEROICONS_NAMES,
  "react-icons/lu": LUCIDE_NAMES,
  "react-icons/md": MUI_NAMES,
  "react-icons/pi": PHOSPHOR_NAMES,
  "react-icons/ri": REMIX_NAMES,
  "react-icons/rx": RADIX_NAMES,
  "react-icons/tb": TABLER_NAMES,
};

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
  firstAudited: /^react-icons\/[a-z]+\d?(\/index(\.m?js)?)?$/,
  isIcon: isCapitalized,
  // The first word names the pack.
  affixes: /^(Lia|Tfi|Vsc|[A-Z][a-z])(?=.)/,
  naming: {
    byExport: true,
    packs: true,
    commonNames: (set) => PACK_NAMES[set],
    logos: /^(Si|Di)|^Fa(Apple|Meta|Medium|Steam|Threads|Windows)$/,
  },
  solidAtRest: true,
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
  fills: [
    [/^Bs(Building|Database|Person|Shield)(.+)$/, "Bs$1Fill$2"],
    [/^BsBadge3D$/, "BsBadge3dFill"],
    [/^BsBadge(\d)K$/, "BsBadge$1kFill"],
    [/^Md(Outline)?AccessTime$/, "MdAccessTimeFilled"],
    [/^Vsc(.+)Compact$/, "Vsc$1FilledCompact"],
    // What their names lead to is empty, broken, another picture, or a part of one.
    [/^(AiOutlineX|MdOutlineCases|MdOutlineInventory|TiStarHalfOutline)$/],
    // Line Awesome draws nearly all of its "solid" style in lines.
    [/^Lia(?!(Heart|Square|Star)$)/],
  ],
  repeatsDrawings: true,

  markup: {
    ownProps: ["size"],
    ignoredProps: ["width", "height"],
    takesTitle: true,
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
