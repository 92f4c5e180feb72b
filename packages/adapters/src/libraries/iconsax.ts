import type { BuiltInAdapter, IconElement } from "../adapter.js";
import type { Library } from "../library.js";
import { isCapitalized } from "../names.js";
import { callComponent } from "../read/call-component.js";
import { svgElement } from "../read/svg-element.js";

function withShapes({ props }: IconElement): IconElement {
  const { type, props: paint } = props.children;
  return svgElement({ ...props, children: callComponent(type, paint) });
}

/** Iconsax's `<svg>` holds one component, which the `variant` prop chooses. */
export const readIconsax: BuiltInAdapter = (linear, render) => {
  const shapes = linear.props.children?.type;
  if (linear.type !== "svg" || typeof shapes !== "function") return;
  const bold = render({ variant: "Bold" });
  return (
    bold.props.children.type !== shapes && {
      regular: withShapes(linear),
      fill: withShapes(bold),
      duotone: withShapes(render({ variant: "Bulk" })),
    }
  );
};

function describe(name: string, defaultProps: string[] = []): Library {
  return {
    id: "iconsax",
    title: "Iconsax",
    package: name,
    renders: "svg",
    defaultSize: 24,
    types: { icon: ["Icon"], props: ["IconProps"] },

    icon(subpath) {
      const file = /^\/dist\/(?:esm|cjs)\/([A-Z]\w*)(?:\.js)?$/.exec(subpath)?.[1];
      return file ? { set: "", file } : undefined;
    },
    iconPath: (_, file) => `/dist/esm/${file}`,
    idMeansIcons: true,
    isIcon: (name) => isCapitalized(name) && name !== "IconProps",

    markup: {
      ownProps: ["size"],
      ignoredProps: ["width", "height", "fill", "strokeWidth"],
      erasable: [],
      color: "shapes",
      strokeWidth: "drawn",
      defaultProps,
    },
  };
}

export const iconsax: Library = /* @__PURE__ */ describe("iconsax-react", ["color", "size"]);
/** The same icons without `defaultProps`, which React 19 ignores. */
export const iconsaxFork: Library = /* @__PURE__ */ describe("iconsax-reactjs");
