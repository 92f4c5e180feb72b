import type { Glyph, IconWeight } from "@iconlayer/core";
import { lookUp, mergeSettings, resolveWeight } from "@iconlayer/core/internal";
import type { Drawing, Settings } from "@iconlayer/core/internal";
import { createElement, forwardRef, useId, type ReactElement } from "react";
import { draw } from "./draw.js";
import type { DeferredIcon, IconType } from "./types.js";
import { warnMissing } from "./warn-missing.js";

/** The steps in which the entries differ. An entry bundles only the ones that it names. */
export interface IconSteps {
  /** Everything above the icon's props, merged. */
  useTheme(props: Settings): Settings;
  toGlyph(source: unknown): Glyph | undefined;
  pick(glyph: Glyph, weight: IconWeight, props: Settings): Drawing | undefined;
  /** Finds the source for a name that no provider has. */
  find?(settings: Settings): unknown;
  /** Wraps an icon that is rendered as a component, given the empty box for its place. */
  guard?(icon: ReactElement<Settings>, box: ReactElement, settings: Settings): ReactElement;
}

export function createIcon({ useTheme, toGlyph, pick, find, guard }: IconSteps): IconType {
  const Self: IconType = forwardRef(function Icon(props: Settings, ref): ReactElement {
    const settings = mergeSettings(useTheme(props), props);
    const id = useId();
    // A Server Component sends both: the name for providers to swap, and its system's glyph.
    const source = lookUp(settings.icons, props.name) ?? props.icon ?? find?.(settings);
    const glyph = toGlyph(source);
    const deferred = !glyph && (source as DeferredIcon | undefined)?.deferred;
    if (deferred) {
      return createElement(deferred, { Icon: Self, props: { ...props, ref, name: null }, source });
    }
    const drawing = glyph && pick(glyph, resolveWeight(settings), props);
    if (process.env.NODE_ENV !== "production" && !drawing) warnMissing(source, props);
    const svg = draw(drawing, settings, props, id, ref, glyph?.directional);
    return guard && svg.type !== "svg"
      ? guard(svg as ReactElement<Settings>, draw(undefined, settings, props, id, ref), settings)
      : svg;
  }) as unknown as IconType;
  return Self;
}
