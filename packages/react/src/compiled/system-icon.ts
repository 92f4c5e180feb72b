import { nearestDrawing } from "@iconlayer/core/internal";
import { useProviders } from "../theme/context.js";
import { createIcon } from "../draw/create-icon.js";
import { underProviders, type SystemData } from "../system/system-data.js";
import type { IconType } from "../draw/types.js";
import { asGlyph } from "../read/as-glyph.js";

/** The client half of a system's `Icon` in a Server Component. The system arrives as a prop. */
export const SystemIcon: IconType = /* @__PURE__ */ createIcon(
  (props) => underProviders(props.system as SystemData, useProviders()),
  asGlyph,
  nearestDrawing,
);
