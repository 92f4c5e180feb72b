import type { IconElement } from "../adapter.js";
import type { Library } from "../library.js";
import { isCapitalized } from "../names.js";

/**
 * Each Iconoir icon reads the library's context for default props, and depends on nothing else. It
 * is known by a size that no other library has.
 */
export function isIconoir({ props }: IconElement): boolean {
  return props.width === "1.5em" && props.viewBox === "0 0 24 24" && props.xmlns;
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
  isIcon: (name) => isCapitalized(name) && !/^Iconoir(Context|Provider)/.test(name),
  styles: [
    {
      regular: { set: "iconoir-react/regular", name: "*" },
      fill: { set: "iconoir-react/solid", name: "*" },
    },
    { regular: "*", fill: "*Solid" },
  ],
};
