import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import { svgElement } from "../read/svg-element.js";

/** Tabler returns a plain `<svg>`. Its class names are the library's, not part of the drawing. */
export const readTabler: Adapter = ({ props: { className, ...rest } }) =>
  /^tabler-icon \S+$/.test(className) && { regular: svgElement(rest) };

export const tabler: Library = {
  id: "tabler",
  title: "Tabler",
  package: "@tabler/icons-react",
  renders: "svg",
  defaultSize: 24,
  className: { base: "tabler-icon", kept: false },
  types: { icon: ["Icon", "TablerIcon"], props: ["IconProps", "TablerIconsProps"] },

  icon(subpath) {
    const file = /^(?:\/dist\/esm)?\/icons\/(Icon\w+)(?:\.m?js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/icons/${file}`,
  hasBundle: true,
  isIcon: (name) => /^Icon[A-Z\d]/.test(name) && !/^Icon(Node|Props)$/.test(name),
  declarations: () => "dist/tabler-icons-react.d.ts",
  affixes: /^Icon/,
  styles: [{ regular: "Icon*", fill: "Icon*Filled" }],

  markup: {
    ownProps: ["size"],
    erasable: ["fill", "strokeWidth", "strokeLinecap", "strokeLinejoin"],
    color: "stroke",
    strokeWidth: 2,
    strokeWidthProp: "stroke",
    children: "over",
    cases: [
      { name: /Filled$/, differences: { color: "fill", strokeWidth: undefined } },
      {
        before: "3.0.0",
        differences: { color: "stroke", strokeWidth: 2, classNameReplaces: true },
      },
    ],
  },
};
