import type { IconWeight } from "@iconlayer/core";
import { resolveWeight } from "@iconlayer/core/internal";
import type { IconSteps, EntrySteps } from "../draw/steps.js";
import { adapters, ids, names, opticalSizes, reader, strokes } from "../iconlayer-parts.js";
import { asGlyph } from "../read/as-glyph.js";
import type { SystemDefinition } from "../system/define-system.js";

/** The steps of every `Icon`, from the parts that this build has. */
export function commonSteps(
  entry: EntrySteps,
  system: SystemDefinition | undefined,
): Omit<IconSteps, "useTheme"> {
  return {
    ...entry,
    toGlyph: adapters?.(system?.adapters) ?? reader?.toGlyph ?? asGlyph,
    drawingFor(glyph, settings, { theme, props }) {
      const pick = (weight: IconWeight) => entry.pickDrawing(glyph, weight, theme.derive);
      const optical = opticalSizes?.(glyph, settings, theme, props, pick);
      let drawing = optical ?? pick(resolveWeight(settings));
      // A size token has seen to the stroke settings, since it beats some of them.
      if (strokes && drawing && !optical) drawing = strokes(drawing, settings);
      return drawing && (entry.secondaryFill?.(drawing, settings) ?? drawing);
    },
    findIcon: system?.findIcon ?? names?.findIcon,
    scopeDrawing: ids,
  };
}
