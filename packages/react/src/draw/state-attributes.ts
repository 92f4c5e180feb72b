import { mapValues, type Settings } from "@iconlayer/core/internal";
import { fitTransform } from "./fit-transform.js";

/** What a drawing's root hands down to its shapes. */
const INHERITED = /^(fill|stroke|color$|clipRule|paintOrder|shapeRendering|font|textAnchor)/;

/** What a drawing's root does to its shapes as a whole, and a `<g>` can do as well. */
const GROUP_EFFECTS = ["className", "opacity", "filter", "mask", "clipPath"];

function inheritedFrom(root: Settings): Settings {
  return mapValues({ ...root, ...root.style }, (value, key) =>
    INHERITED.test(key) ? value : undefined,
  );
}

/**
 * The attributes of the `<g>` that stands in for a state's own root, inside the resting drawing's.
 * It says only what differs, so that the user's props and classes still reach the shapes.
 */
export function stateAttributes(
  root: Settings,
  restingRoot: Settings,
  settings: Settings,
): Settings {
  const wanted = inheritedFrom(root);
  const given = inheritedFrom(restingRoot);
  // An explicit stroke width is in both roots already, scaled for each.
  const fromUser = inheritedFrom({ ...settings, strokeWidth: undefined });

  const attributes: Settings = {};
  if (root.viewBox !== restingRoot.viewBox) {
    attributes.transform = fitTransform(root.viewBox, restingRoot.viewBox);
  }
  for (const key in { ...given, ...wanted }) {
    if (wanted[key] !== given[key] && !(key in fromUser))
      attributes[key] = wanted[key] ?? "initial";
  }
  for (const key of GROUP_EFFECTS) {
    if (root[key] !== restingRoot[key]) attributes[key] = root[key];
  }
  return attributes;
}
