import type { IconWeight, OpticalSize } from "./weights.js";

export type Style = Record<string, string | number | undefined>;

/** A state of the control that holds an icon. */
export type IconState = "disabled" | "selected" | "focus" | "hover";

/** Where several states hold, the first of these that has a variant wins. */
export const STATES: readonly IconState[] = ["disabled", "selected", "focus", "hover"];

/**
 * One level of the order, or several merged: a system's defaults, a provider or an icon's props.
 * Any key that is not named here is an SVG attribute.
 */
export interface Settings {
  [attribute: string]: unknown;
  variant?: string;
  weight?: IconWeight;
  states?: Partial<Record<IconState, string | false>> | false;
  size?: string | number;
  color?: string;
  secondaryColor?: string;
  secondaryOpacity?: string | number;
  strokeWidth?: string | number;
  nonScalingStroke?: boolean;
  mirrored?: boolean;
  directional?: boolean;
  rotate?: number | undefined;
  badge?: unknown;
  badgeColor?: string;
  slashed?: boolean;
  spin?: boolean;
  dir?: string;
  className?: string;
  style?: Style;
  variants?: Record<string, IconWeight>;
  sizes?: Record<string, string | number | OpticalSize>;
  colors?: Record<string, string>;
  icons?: Record<string, unknown> | undefined;
  name?: string | undefined;
  label?: string;
  alt?: string;
  title?: string;
  identify?: boolean;
  /** A system's option: whether to derive the weights of a glyph that does not say. */
  derive?: boolean | undefined;
  /** Whether each name flips in right-to-left text, for an icon that does not say itself. */
  directions?: Record<string, boolean> | undefined;
  /** In a system's theme, what the providers alone say. */
  providers?: Settings;
  /** The name that `icon` is drawn for, where that is not `name`. Empty for none. */
  shownName?: string | undefined;
  /** What a system lays beneath every provider. A Server Component sends it as a prop. */
  system?: Settings | undefined;
}
