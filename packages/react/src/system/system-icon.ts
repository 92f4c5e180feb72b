import { useProviders } from "../context.js";
import { createIcon } from "../create-icon.js";
import { Guard } from "../guard.js";
import { toGlyph } from "../to-glyph.js";
import type { IconType } from "../types.js";
import { pickInSystem, underProviders, type SystemData } from "./system-data.js";

/** The client half of a system's `Icon` in a Server Component. The system arrives as a prop. */
export const SystemIcon: IconType = /* @__PURE__ */ createIcon(
  (props) => underProviders(props.system as SystemData, useProviders()),
  toGlyph,
  (glyph, weight, props) => pickInSystem(props.system as SystemData, glyph, weight),
  Guard,
);
