import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { isCapitalized, pascalCase } from "../names.js";
import { shapeElements, svgElement } from "../read/svg-element.js";
import { lucideDirection } from "../text-direction/lucide.js";

/**
 * Lucide 1.x hands its shapes over as `icon.node`, and 0.x as `iconNode`. Early versions
 * return the `<svg>` itself, whose class names are the library's and not part of the drawing.
 */
export const readLucide: Adapter = ({ type, props }) => {
  const { icon, iconNode = icon?.node, className, ...rest } = props;
  if (type === "svg") {
    // Markup pasted from its website has those classes too, but no slot for children.
    const isLucide = /^lucide /.test(className) && rest.children.includes?.(undefined);
    return isLucide && { regular: svgElement(rest) };
  }
  if (!iconNode) return;
  const { size, width = 24, height = 24 } = icon ?? {};
  return {
    regular: svgElement({
      viewBox: `0 0 ${size ?? width} ${size ?? height}`,
      fill: "none",
      stroke: "currentColor",
      strokeWidth: 2,
      strokeLinecap: "round",
      strokeLinejoin: "round",
      ...rest,
      children: shapeElements(iconNode),
    }),
  };
};

const NOT_ICONS =
  /^(Icon(Node)?|SVGAttributes|Lucide(Provider|Props|Context|Config|Icon(Node|Data)?))$/;

export const LUCIDE_NAMES: CommonNames = {
  bolt: "hex-nut",
  "arrow-up-01": "arrow-up-0-1",
  "arrow-up-10": "arrow-up-1-0",
  "arrow-down-10": "arrow-down-1-0",
  "arrow-down-01": "arrow-down-0-1",
  delete: "backspace",
  share: "share-up",
  "share-2": "share-nodes",
  radio: "radio-waves",
  "chart-bar": "chart-bar-horizontal",
  volume: "volume-none",
  pointer: "hand-pointer",
  view: "scan-eye-square",
  nut: "hazelnut",
  hamburger: "burger",
  pocket: "pocket-logo",
  cross: "medical-cross",
  car: "car-side",
  frame: "artboard",
  "file-type": "file-typography",
  "edit-2": "pencil-simple",
  "edit-3": "pencil-simple-line",
  "link-2": "link",
  badge: "seal",
  "rectangle-circle": "rectangle-beside-circle",
};

export const lucide: Library = {
  id: "lucide",
  title: "Lucide",
  package: "lucide-react",
  relatives: /lucide/i,
  renders: "svg",
  defaultSize: 24,
  className: { base: "lucide", kept: false },
  provider: "LucideProvider",
  types: { icon: ["LucideIcon"], props: ["LucideProps"] },
  rootHasOwnContext: true,

  set: (subpath) => (subpath === "" || subpath === "/icons" ? "" : undefined),
  icon(subpath) {
    const file = /^(?:\/dist\/esm)?\/icons\/([a-z\d-]+)(?:\.m?js)?$/.exec(subpath)?.[1];
    return file && file !== "index" ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/icons/${file}`,
  hasBundle: true,
  nameOf: pascalCase,
  firstAudited: /^lucide-react(\/icons|(\/dist\/esm)?\/icons\/(?!index\b)[a-z\d-]+(\.m?js)?)?$/,
  idMeansIcons: true,
  isIcon: (name) => isCapitalized(name) && !NOT_ICONS.test(name),
  declarations: () => "dist/lucide-react.d.ts",
  affixes: /^Lucide(?=[A-Z])|(?<=.)Icon$/g,
  naming: {
    byExport: true,
    byFile: true,
    prefix: "Lucide",
    commonNames: () => LUCIDE_NAMES,
    tags: {
      package: "lucide-static",
      files: ["tags.json"],
      read: (tags: Record<string, unknown[]>) => Object.entries(tags),
    },
  },
  textDirection: lucideDirection,

  markup: {
    ownProps: ["size", "nonScalingStroke", "absoluteStrokeWidth"],
    erasable: ["fill", "stroke", "strokeLinecap", "strokeLinejoin"],
    color: "stroke",
    strokeWidth: 2,
    children: "over",
    hidden: "unnamed",
    classesAliases: true,
    provider: {
      takes: "props",
      settings: ["size", "color", "strokeWidth", "nonScalingStroke", "className"],
    },
    cases: [
      {
        before: "1.42.0",
        differences: {
          ownProps: ["size", "absoluteStrokeWidth"],
          classesAliases: false,
          provider: { takes: "props", settings: ["size", "color", "strokeWidth", "className"] },
        },
      },
      { before: "0.489.0", differences: { hidden: undefined } },
      { before: "0.293.0", differences: { classNameReplaces: true } },
    ],
  },
};
