import { SCOPE, type Drawing } from "./glyph.js";
import { mapValues } from "./map-values.js";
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

/**
 * Builds one instance of a drawing: scopes its ids and applies the stroke settings. `scope` is
 * called only if the drawing has ids, which tells a caller whether instances can share the result.
 */
export function instantiate<Element>(
  drawing: Drawing,
  { strokeWidth, nonScalingStroke }: Settings,
  scope: () => string,
  create: CreateElement<Element>,
): Element {
  const scopeText = (text: string): string => text.replaceAll(SCOPE, scope);

  function scopeValue(value: unknown): unknown {
    if (typeof value === "string") return scopeText(value);
    return value && typeof value === "object" ? mapValues(value as Settings, scopeValue) : value;
  }

  function build(node: Drawing): Element {
    const [tag, { strokeScale, ...drawn }, ...children] = node;
    const attributes = mapValues(drawn, scopeValue);
    if (strokeWidth != null && takesStrokeWidth(attributes.strokeWidth, node === drawing)) {
      attributes.strokeWidth = strokeScale
        ? parseFloat(`${strokeWidth}`) * Number(strokeScale)
        : strokeWidth;
    }
    // vector-effect is not inherited.
    if (nonScalingStroke) attributes.vectorEffect = "non-scaling-stroke";
    const content = children.map((child) =>
      typeof child === "object" ? build(child) : scopeText(`${child}`),
    );
    return create(tag, attributes, ...content);
  }

  return build(drawing);
}
