import { SCOPE, type Drawing } from "./glyph.js";
import { mapValues } from "./map-values.js";
import type { Settings } from "./settings.js";

export type CreateElement<Element> = (
  tag: string,
  attributes: Record<string, unknown>,
  ...children: (Element | string)[]
) => Element;

/**
 * Builds one instance of a drawing: scopes its ids and applies the stroke settings. `scope` is
 * called only if the drawing has ids, which tells a caller whether instances can share the result.
 */
export const instantiate = <Element>(
  drawing: Drawing,
  { strokeWidth, nonScalingStroke }: Settings,
  scope: () => string,
  create: CreateElement<Element>,
): Element => {
  const scoped = (value: unknown): unknown =>
    typeof value === "string"
      ? value.replaceAll(SCOPE, scope)
      : typeof value === "object"
        ? mapValues(value as Settings, scoped)
        : value;

  const build = (node: Drawing): Element => {
    const [tag, { strokeScale, ...own }, ...children] = node;
    const attributes = scoped(own) as Settings;
    // A width of zero marks a solid shape, which an explicit width must not outline.
    if (strokeWidth != null && +(attributes.strokeWidth ?? node === drawing) !== 0) {
      attributes.strokeWidth = strokeScale
        ? parseFloat(strokeWidth as string) * (strokeScale as number)
        : strokeWidth;
    }
    // vector-effect is not inherited.
    if (nonScalingStroke) attributes.vectorEffect = "non-scaling-stroke";
    return create(
      tag,
      attributes,
      ...children.map((child) =>
        typeof child === "object" ? build(child) : (scoped(child) as string),
      ),
    );
  };
  return build(drawing);
};
