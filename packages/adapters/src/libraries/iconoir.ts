import type { IconElement } from "../adapter.js";
import type { Library } from "../library.js";
import { isCapitalized } from "../names.js";

/** What any context holds while a component is read. A glyph's root keeps no `role`. */
export const CONTEXT_STAND_IN = { role: "context" };

/**
 * Each Iconoir icon spreads the library's context on its root, and depends on nothing else. It is
 * known by that, and by a size that no other library has.
 */
export function onlySpreadsContext({ props }: IconElement): boolean {
  return props.width === "1.5em" && props.role === CONTEXT_STAND_IN.role;
}

export const iconoir: Library = {
  id: "iconoir",
  title: "Iconoir",
  package: "iconoir-react",
  renders: "svg",
  defaultSize: "1.5em",
  provider: "IconoirProvider",
  readsContext: true,

  // `/regular` and `/solid` repeat the root's icons, so they are known but not listed.
  set: (subpath) => (/^(\/regular|\/solid)?$/.test(subpath) ? subpath : undefined),
  idMeansIcons: true,
  isIcon: (name) => isCapitalized(name) && !/^Iconoir(Context|Provider)/.test(name),
  styles: [
    {
      regular: { set: "iconoir-react/regular", name: "*" },
      fill: { set: "iconoir-react/solid", name: "*" },
    },
    { regular: "*", fill: "*Solid" },
  ],

  markup: {
    ownProps: [],
    erasable: ["fill", "strokeWidth"],
    color: "attribute",
    strokeWidth: "drawn",
  },
};
