import type { IconData } from "@iconlayer/adapters";
import type { Glyph } from "@iconlayer/core";
import type { ComponentType, ElementType, ExoticComponent } from "react";

/** A library's icon, or any component that renders an `<svg>`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- every library types its props its own way
export type IconComponent = ComponentType<any> | ExoticComponent<any>;

/** An icon that arrives later, made by `@iconlayer/react/lazy`. Its fields are private. */
export interface DeferredIcon {
  /** Rendered in the icon's place with `DeferredProps`. */
  readonly deferred: IconComponent;
}

/**
 * Anything that `<Icon>` can draw. Apps often type an icon as `ElementType`, which also admits tag
 * names such as `"div"`. Those draw an empty box.
 */
export type IconSource = IconComponent | ElementType | Glyph | IconData | DeferredIcon;
