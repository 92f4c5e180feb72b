import { resolveWeight } from "@iconlayer/core/internal";
import type { IconSteps, PickDrawing } from "../draw/steps.js";
import { adapters, ids, reader } from "../iconlayer-parts.js";
import { asGlyph } from "../read/as-glyph.js";
import type { SystemDefinition } from "../system/define-system.js";

/** The steps of every `Icon`, from the parts that this build has. An entry decides what is derived. */
export function commonSteps(
  pickDrawing: PickDrawing,
  system: SystemDefinition | undefined,
): Omit<IconSteps, "useTheme"> {
  return {
    toGlyph: adapters?.(system?.adapters) ?? reader?.toGlyph ?? asGlyph,
    drawingFor: (glyph, settings, { theme }) =>
      pickDrawing(glyph, resolveWeight(settings), theme.derive),
    resolveName: system?.resolveName,
    scopeDrawing: ids,
  };
}
