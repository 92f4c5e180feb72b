import type { Glyph } from "@iconlayer/core";
import type { Adapter, BuiltInAdapter, IconElement } from "../adapter.js";
import { readAntDesign } from "../libraries/ant-design.js";
import { readCarbon } from "../libraries/carbon.js";
import { readIconsax } from "../libraries/iconsax.js";
import { readLucide } from "../libraries/lucide.js";
import { readMui } from "../libraries/mui.js";
import { readPhosphor } from "../libraries/phosphor.js";
import { readReactIcons } from "../libraries/react-icons.js";
import { readTabler } from "../libraries/tabler.js";
import { plainSvg } from "./plain-svg.js";
import { readWith } from "./read-with.js";

/** A team's adapters, then those that each know one library's element, then the one for any `<svg>`. */
export function withBuiltIns(adapters: readonly Adapter[] = []): BuiltInAdapter[] {
  return [
    ...adapters,
    readPhosphor,
    readLucide,
    readReactIcons,
    readTabler,
    readAntDesign,
    // These look at the element's type, which throws on the server if it is a client reference.
    readMui,
    readCarbon,
    readIconsax,
    plainSvg,
  ];
}

/**
 * The glyph in the element that an icon component returned. Throws if data cannot hold it. Without
 * the `component`, weights that take another call to draw, as Iconsax's do, cannot be read.
 */
export function readElement(
  element: IconElement,
  adapters?: readonly Adapter[],
  component?: unknown,
): Glyph | undefined {
  return readWith(withBuiltIns(adapters), element, component);
}
