import type { IconWeight } from "@iconlayer/core";
import { resolveWeight } from "@iconlayer/core/internal";
import type { IconSteps, PickDrawing } from "../draw/steps.js";
import { adapters, ids, opticalSizes, reader, secondaryFill, strokes } from "../iconlayer-parts.js";
import { asGlyph } from "../read/as-glyph.js";
import type { SystemDefinition } from "../system/define-system.js";

/** The steps of every `Icon`, from the parts that this build has. An entry decides what is derived. */
export function commonSteps(
  pickDrawing: PickDrawing,
  system: SystemDefinition | undefined,
): Omit<IconSteps, "useTheme"> {
  return {
    toGlyph: adapters?.(system?.adapters) ?? reader?.toGlyph ?? asGlyph,
    drawingFor(glyph, settings, request) {
      function pick(weight: IconWeight) {
        const picked = pickDrawing(glyph, weight, request.theme.derive);
        return picked && (secondaryFill?.(picked, settings) ?? picked);
      }
      const optical = opticalSizes?.(glyph, settings, request, pick);
      if (optical) return optical;
      const drawing = pick(resolveWeight(settings));
      return drawing && (strokes?.(drawing, settings) ?? drawing);
    },
    resolveName: system?.resolveName,
    scopeDrawing: ids,
  };
}
