import type { IconWeight } from "@iconlayer/core";
import { resolveWeight } from "@iconlayer/core/internal";
import type { IconSteps, PickDrawing } from "../draw/steps.js";
import {
  adapters,
  ids,
  names,
  opticalSizes,
  reader,
  secondaryFill,
  strokes,
} from "../iconlayer-parts.js";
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
      const pick = (weight: IconWeight) => pickDrawing(glyph, weight, request.theme.derive);
      const optical = opticalSizes?.(glyph, settings, request, pick);
      let drawing = optical ?? pick(resolveWeight(settings));
      // A size token has seen to the stroke settings, since it beats some of them.
      if (strokes && drawing && !optical) drawing = strokes(drawing, settings);
      if (secondaryFill && drawing) drawing = secondaryFill(drawing, settings);
      return drawing;
    },
    findIcon: system?.findIcon ?? names?.findIcon,
    scopeDrawing: ids,
  };
}
