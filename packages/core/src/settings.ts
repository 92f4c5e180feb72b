import type { IconWeight } from "./weights.js";

export type Style = Record<string, string | number | undefined>;

/**
 * One level of the order, or several merged: a system's defaults, a provider or an icon's props.
 * Any key that is not named here is an SVG attribute.
 */
export interface Settings {
  [attribute: string]: unknown;
  variant?: string;
  weight?: IconWeight;
  size?: string | number;
  color?: string;
  secondaryColor?: string;
  secondaryOpacity?: string | number;
  strokeWidth?: string | number;
  nonScalingStroke?: boolean;
  mirrored?: boolean;
  rotate?: number;
  dir?: string;
  className?: string;
  style?: Style;
  variants?: Record<string, IconWeight>;
  sizes?: Record<string, string | number>;
  colors?: Record<string, string>;
  icons?: Record<string, unknown>;
  name?: string;
  label?: string;
  alt?: string;
  title?: string;
}
