import { mapAttributes, secondaryLayer, type Drawing } from "@iconlayer/core/internal";

/** Makes each translucent element a secondary layer, whose colour and opacity the theme sets. */
export function toDuotone(drawing: Drawing): Drawing {
  return mapAttributes(drawing, ({ opacity }) =>
    Number(opacity) < 1 ? secondaryLayer(`${opacity}`) : undefined,
  );
}
