import { useProviders } from "../theme/context.js";
import { createIcon } from "../draw/create-icon.js";
import { Guard } from "../draw/guard.js";
import { toGlyph } from "../read/to-glyph.js";
import type { IconType } from "../draw/types.js";
import { pickInSystem, underProviders, type SystemData } from "./system-data.js";

/** The client half of a system's `Icon` in a Server Component. The system arrives as a prop. */
export const SystemIcon: IconType = /* @__PURE__ */ createIcon(
  (props) => underProviders(props.system as SystemData, useProviders()),
  toGlyph,
  (glyph, weight, props) => pickInSystem(props.system as SystemData, glyph, weight),
  Guard,
);
