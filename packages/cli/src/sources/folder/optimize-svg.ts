import type { Drawing } from "@iconlayer/core/internal";
import { serializeDrawing } from "@iconlayer/svg/internal";
// The same SVGO as one file, which loads in a third of the time.
import { builtinPlugins, optimize, type CustomPlugin, type PluginConfig } from "svgo/browser";
import { elementsOf, isDynamic } from "../../drawing.js";

// SVGO's default preset assumes that a file is drawn once, as it is. An icon is given other strokes
// and colours later, so only passes that hold under any of them are used.

/** Digits that lose nothing, but still hide the noise of floating-point sums. */
const EXACT = 9;

const PATH_SETTINGS = {
  // Scales the stroke, which `strokeWidth` would then overwrite.
  applyTransforms: false,
  // Removes `h0`, which is a dot under a round cap that a `<use>` or a prop can supply.
  removeUseless: false,
  // Turns two caps into a join.
  convertToZ: false,
  // Flattens a curve that runs past its end and back.
  straightCurves: false,
  // These two approximate.
  makeArcs: false,
  convertToQ: false,
};

function builtIn(name: string): CustomPlugin["fn"] {
  return builtinPlugins.find((plugin) => plugin.name === name)!.fn as CustomPlugin["fn"];
}

/** Rounds to within 1/20,000 of the icon, unless a part is drawn at another scale or snaps to pixels. */
function pathPrecision(drawing: Drawing): number {
  const needsEveryDigit = elementsOf(drawing).some(([, attributes]) => {
    const { viewBox, transform, patternTransform, style, ...rest } = attributes;
    return (
      (viewBox && attributes !== drawing[1]) ||
      /scale|matrix|skew/.test(JSON.stringify([transform, patternTransform, style])) ||
      /crispEdges|optimizeSpeed/i.test(JSON.stringify([rest.shapeRendering, style])) ||
      rest.markerStart ||
      rest.markerMid ||
      rest.markerEnd ||
      Object.values(rest).includes("objectBoundingBox")
    );
  });
  const [, , width, height] = String(drawing[1].viewBox)
    .trim()
    .split(/[\s,]+/);
  const size = Math.min(Number(width), Number(height));
  return needsEveryDigit || !(size > 0) ? EXACT : Math.max(2, Math.ceil(Math.log10(10_000 / size)));
}

function shortenPaths(precision: number): CustomPlugin {
  return {
    name: "shortenPaths",
    fn(root, _, info) {
      const at = (floatPrecision: number) =>
        builtIn("convertPathData")(root, { ...PATH_SETTINGS, floatPrecision }, info)!.element!;
      const [rounded, exact] = [at(precision), at(Math.max(precision, EXACT))];
      return {
        element: {
          // The centre of a near half circle moves by the square root of a rounding error.
          enter: (node, parent) =>
            (/a/i.test(node.attributes.d ?? "") ? exact : rounded).enter!(node, parent),
        },
      };
    },
  };
}

/** SVGO would also fold a group into its child, and lose one of two equal opacities. */
const collapseBareGroups: CustomPlugin = {
  name: "collapseBareGroups",
  fn(root, params, info) {
    const { exit } = builtIn("collapseGroups")(root, params, info)!.element!;
    return {
      element: {
        exit(node, parent) {
          // In a clip path a group is ignored, and its children would not be.
          const isInClip = parent.type === "element" && parent.name === "clipPath";
          if (Object.keys(node.attributes).length === 0 && !isInClip) exit!(node, parent);
        },
      },
    };
  },
};

/** A drawing as shorter markup of the same picture. Undefined where that cannot be promised. */
export function optimizeSvg(drawing: Drawing): string | undefined {
  // Selectors depend on the structure, and an animated path on its exact commands. SVGO's writer
  // also trims the spaces in text.
  if (isDynamic(drawing) || elementsOf(drawing).some(([tag]) => tag === "text")) return undefined;
  const [tag, attributes, ...children] = drawing;
  const plugins: PluginConfig[] = [
    "cleanupIds",
    "removeUselessDefs",
    { name: "cleanupNumericValues", params: { floatPrecision: EXACT, convertToPx: false } },
    shortenPaths(pathPrecision(drawing)),
    collapseBareGroups,
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", ...attributes };
  return optimize(serializeDrawing([tag, root, ...children], "i"), { plugins }).data;
}
