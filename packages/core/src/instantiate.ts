import type { Drawing } from "./glyph.js";
import type { Settings } from "./settings.js";

export type CreateElement<Element> = (
  tag: string,
  attributes: Record<string, unknown>,
  ...children: (Element | string)[]
) => Element;

/** An explicit width replaces the root's, and that of each element which has its own. */
function takesStrokeWidth(drawnWidth: unknown, isRoot: boolean): boolean {
  // A width of zero marks a solid shape, which must not get an outline.
  return drawnWidth === undefined ? isRoot : Number(drawnWidth) !== 0;
}

/** Builds a drawing's elements with `create`, under the stroke settings. */
export function instantiate<Element>(
  drawing: Drawing,
  { strokeWidth, nonScalingStroke }: Settings,
  create: CreateElement<Element>,
): Element {
  function build(node: Drawing): Element {
    const [tag, { strokeScale, ...drawn }, ...children] = node;
    const attributes: Record<string, unknown> = drawn;
    if (strokeWidth != null && takesStrokeWidth(attributes.strokeWidth, node === drawing)) {
      attributes.strokeWidth = strokeScale
        ? parseFloat(`${strokeWidth}`) * Number(strokeScale)
        : strokeWidth;
    }
    // vector-effect is not inherited.
    if (nonScalingStroke) attributes.vectorEffect = "non-scaling-stroke";
    const content = children.map((child) =>
      typeof child === "object" ? build(child) : `${child}`,
    );
    return create(tag, attributes, ...content);
  }

  return build(drawing);
}
