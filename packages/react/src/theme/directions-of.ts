import { isGlyph, mapValues, type Settings } from "@iconlayer/core/internal";

/** What each named icon says of its direction, which an icon that replaces it inherits. */
export const directionsOf = (icons: Settings["icons"]): Settings["directions"] =>
  icons && mapValues(icons, (icon) => (isGlyph(icon) ? icon.directional : undefined));
