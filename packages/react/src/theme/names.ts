import { isGlyph, lookUp, mapValues, type Settings } from "@iconlayer/core/internal";

/**
 * The `icon` to draw and the `name` that it is drawn for. A provider's icon beats the one in `named`:
 * a Server Component sends both its system's glyph and the name, for providers to swap.
 */
export function findIcon(named: Settings, icons: Settings["icons"]): Settings {
  const { name, shownName = name, icon } = named;
  const swapped = lookUp(icons, name);
  return swapped == null ? { name: shownName, icon } : { name, icon: swapped };
}

/** What each named icon says of its direction, which an icon that replaces it inherits. */
export function directionsOf(icons: Settings["icons"]): Settings["directions"] {
  const said = mapValues(icons ?? {}, (icon) => (isGlyph(icon) ? icon.directional : undefined));
  // An older `Icon` under this provider would write even an empty map on its <svg>.
  return Object.keys(said).length > 0 ? said : undefined;
}

export const names = { findIcon, directionsOf };
