import type { Drawing } from "@iconlayer/core/internal";

/** Whether `secondaryOpacity` has anything to act on in a drawing. */
export function hasSecondaryLayer([, attributes, ...children]: Drawing): boolean {
  const style = typeof attributes.style === "object" ? attributes.style : {};
  return (
    Object.values({ ...attributes, ...style }).some(
      (value) => typeof value === "string" && value.startsWith("var(--icon-secondary-opacity"),
    ) || children.some((child) => typeof child !== "string" && hasSecondaryLayer(child))
  );
}
