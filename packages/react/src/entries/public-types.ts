export type { Adapter } from "@iconlayer/adapters";
export type {
  Glyph,
  IconSizeToken,
  IconState,
  IconVariant,
  IconWeight,
  OpticalSize,
} from "@iconlayer/core";
export type { DefineIconOptions } from "../read/define-icon.js";
export type { IconSystem, IconSystemOptions, StaticIconSystem } from "../system/types.js";
export type {
  IconBaseProps,
  IconNameOf,
  IconProps,
  IconProviderProps,
  IconTheme,
  IconWrapperProps,
} from "../draw/types.js";
export type { IconSource } from "../read/icon-source.js";
// A design system that emits declarations for what createIconSystem returns must be able to name these.
export type { IconProviderType, IconType } from "../draw/types.js";
