import type { Glyph } from "@iconlayer/core";
import { openIconSet, type IconSet } from "@iconlayer/scan";
import { iconId, isServerTwin } from "./artwork.js";
import type { Plan } from "./plan.js";
import { pruneGlyph } from "./prune-glyph.js";

/**
 * The drawings of a library's icon that a production build has. One that the plan does not know, as
 * in a test or a story, is taken to keep what any `<Icon>` asks for.
 */
export function shippedGlyph(plan: Plan, set: IconSet, name: string): Glyph | undefined {
  const { library, folder } = set;
  const preferred = set.find(name)?.name ?? name;
  const drawing = isServerTwin(set) ? openIconSet(library.package, folder) : set;
  const icon = plan.icons.get(iconId(drawing ?? set, preferred));
  if (icon && (icon.isComponent || icon.isGlyph)) return plan.components.shippedGlyph(icon);
  const whole = set.read(name);
  if (!whole || plan.imports.pinnedSets.has(drawing ?? set)) return whole;
  return pruneGlyph(whole, plan.asked, plan.options).glyph;
}
