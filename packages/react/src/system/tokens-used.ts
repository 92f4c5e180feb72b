import { mapValues, type Settings } from "@iconlayer/core/internal";

/**
 * The system's tokens and directions that its provider's props use. That provider lays them beneath all others,
 * because icons of other systems share the context and would not know them.
 */
export function tokensUsed(base: Settings, props: Settings): Settings {
  const used = {
    variants: [props.variant, ...Object.values(props.states || {})],
    sizes: [props.size],
    directions: Object.keys(props.icons ?? {}),
    colors: [props.color, props.secondaryColor],
  };
  return mapValues(used, (words, map) => {
    const tokens = Object.entries(base[map] ?? {});
    const found = tokens.filter(([token]) => words.some((word) => `${word}` === token));
    return found.length > 0 ? Object.fromEntries(found) : undefined;
  });
}
