import { iconWeights } from "@iconlayer/core";
import {
  mapValues,
  plainSize,
  resolveColor,
  resolveOpticalSize,
  resolveSize,
  resolveWeight,
  SIZES,
  type Settings,
} from "@iconlayer/core/internal";
import { useMemo } from "react";
import { useProviders } from "./context.js";
import type { IconTheme } from "../draw/types.js";

export function toTheme(settings: Settings): IconTheme {
  const {
    variant = "default",
    weight,
    states,
    size,
    color = "currentColor",
    secondaryColor,
    secondaryOpacity,
    strokeWidth,
    nonScalingStroke = false,
    mirrored = false,
    className,
    style,
    dir,
    variants,
    sizes,
    colors = {},
    icons = {},
    identify,
    derive,
    directions,
    providers,
    ...attr
  } = settings;
  const optical = resolveOpticalSize(settings, settings, {});
  return {
    variant: weight ? undefined : variant,
    weight: optical?.weight ?? resolveWeight(settings),
    states,
    size: resolveSize(settings),
    color: resolveColor(settings, color),
    secondaryColor: secondaryColor && resolveColor(settings, secondaryColor),
    secondaryOpacity,
    strokeWidth: optical?.strokeWidth ?? strokeWidth,
    nonScalingStroke,
    identify,
    mirrored,
    className,
    style,
    dir,
    attr: mapValues(attr, (value) => value),
    variants: { ...iconWeights, ...variants },
    sizes: mapValues({ ...SIZES, ...sizes }, plainSize),
    colors,
    icons,
  } as IconTheme;
}

/** The theme at this place in the tree: every provider above, merged, with tokens looked up. */
export function useIconTheme(): IconTheme {
  const settings = useProviders();
  return useMemo(() => toTheme(settings), [settings]);
}
