import type { Glyph, IconWeight } from "@iconlayer/core";
import { lookUp, mergeSettings, resolveWeight } from "@iconlayer/core/internal";
import type { Drawing, Settings } from "@iconlayer/core/internal";
import type { ComponentType, ReactElement } from "react";
import { draw } from "./draw.js";
import React from "react";
import type { IconType } from "./types.js";
import type { DeferredIcon } from "../read/icon-source.js";
import { warnMissing } from "./warn-missing.js";

/**
 * Makes an `Icon` from the steps in which the entries differ, so that each bundles only its own.
 *
 * @param useTheme Everything above the icon's props, merged.
 * @param toGlyph The source as a glyph, if it can be one.
 * @param pick The drawing for a weight.
 * @param Guard Wraps an icon that is rendered as a component.
 * @param find The source for a name that no provider has.
 */
export const createIcon = (
  useTheme: (props: Settings) => Settings,
  toGlyph: (source: unknown) => Glyph | undefined,
  pick: (glyph: Glyph, weight: IconWeight, props: Settings) => Drawing | undefined,
  Guard?: ComponentType<{ icon: ReactElement }>,
  find?: (settings: Settings) => unknown,
): IconType => {
  const Self: IconType = React.forwardRef(function Icon(props: Settings, ref): ReactElement {
    const settings = mergeSettings(useTheme(props), props);
    const id = React.useId();
    // A Server Component sends both: the name for providers to swap, and its system's glyph.
    const source = lookUp(settings.icons, props.name) ?? props.icon ?? find?.(settings);
    const glyph = toGlyph(source);
    const deferred = !glyph && (source as DeferredIcon | undefined)?.deferred;
    if (deferred) {
      return React.createElement(deferred, {
        Icon: Self,
        props: { ...props, ref, name: null },
        source,
      });
    }
    settings.ref = ref;
    let icon: ReactElement;
    try {
      icon = draw(
        pick(glyph!, resolveWeight(settings), props)!,
        settings,
        props,
        id,
        glyph!.directional,
      );
    } catch {
      // The glyph is missing, empty or damaged. A box of its size keeps the layout.
      if (process.env.NODE_ENV !== "production") warnMissing(source, props);
      icon = draw(["svg", {}], settings, props, id);
    }
    return Guard && icon.type !== "svg" ? React.createElement(Guard, { icon }) : icon;
  }) as unknown as IconType;
  return Self;
};
