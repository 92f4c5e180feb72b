import type { Glyph, IconWeight } from "@iconlayer/core";
import { lookUp, mergeSettings, resolveWeight } from "@iconlayer/core/internal";
import type { Drawing, Settings } from "@iconlayer/core/internal";
import type { ComponentType, ReactElement } from "react";
import { componentProps, type ComponentProps } from "./component-props.js";
import { draw } from "./draw.js";
import React from "react";
import type { IconType } from "./types.js";
import type { DeferredIcon } from "../read/icon-source.js";
import { warnMissing } from "./warn-missing.js";

/** The steps in which the entries differ, so that each bundles only its own. */
export interface IconSteps {
  /** Everything above the icon's props, merged. */
  useTheme: (props: Settings) => Settings;
  /** The source as a glyph, if it can be one. */
  toGlyph: (source: unknown) => Glyph | undefined;
  /** The drawing for a weight. */
  pickDrawing: (glyph: Glyph, weight: IconWeight, props: Settings) => Drawing | undefined;
  /** The source for a name that no provider has. */
  findSource?: ((settings: Settings) => unknown) | undefined;
  /** Wraps an icon that is rendered as a component. */
  Guard?: ComponentType<{ icon: ReactElement }> | undefined;
  /** Adapts the props of an icon that is rendered as a component. */
  componentProps?: ComponentProps | undefined;
}

/** Makes an `Icon` from an entry's steps. */
export const createIcon = (
  first: IconSteps | IconSteps["useTheme"],
  ...rest: [
    IconSteps["toGlyph"]?,
    IconSteps["pickDrawing"]?,
    IconSteps["Guard"]?,
    IconSteps["findSource"]?,
  ]
): IconType => {
  const steps: IconSteps =
    typeof first === "function"
      ? {
          useTheme: first,
          toGlyph: rest[0]!,
          pickDrawing: rest[1]!,
          Guard: rest[2],
          findSource: rest[3],
          componentProps,
        }
      : first;
  const { useTheme, toGlyph, pickDrawing: pick, findSource: find, Guard } = steps;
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
        steps.componentProps,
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
