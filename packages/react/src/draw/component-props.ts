import type { Settings } from "@iconlayer/core/internal";

/** The props for an icon that is rendered as a component, from the attributes an `<svg>` would get. */
export type ComponentProps = (
  attributes: Settings,
  settings: Settings,
  component: unknown,
) => Settings;

export const componentProps: ComponentProps = (attributes, settings) => {
  const width = Number(attributes.width);
  // A wrapper around react-icons overrides `width` with 1em.
  if (width) attributes.fontSize ??= `${width}px`;
  // Most components drop their children, and the <title> with them.
  attributes["aria-label"] ??= settings.title;
  return attributes;
};
