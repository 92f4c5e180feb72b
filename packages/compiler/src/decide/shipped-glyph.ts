import type { Glyph } from "@iconlayer/core";
import { mapValues } from "@iconlayer/core/internal";
import { openIconSet, type IconSet } from "@iconlayer/scan";
import { iconId } from "../collect/artworks.js";
import { because } from "../collect/reason.js";
import { Demand } from "../demand/demand.js";
import type { BuildPlan, IconPlan } from "./build-plan.js";
import { pruneGlyph } from "./prune-glyph.js";

/** The drawings of an icon that a build has, whichever way it has them. */
export function drawingsOf({ form, glyph, library, weights }: IconPlan): Glyph | undefined {
  if (form === "glyph" || !library) return glyph;
  const whole = openIconSet(...library.set)?.read(library.name);
  if (!whole) return undefined;
  const own = mapValues(whole.weights, (drawing, weight) =>
    form === "library" || weight in weights ? drawing : undefined,
  );
  return { ...whole, weights: { ...glyph?.weights, ...own } };
}

/**
 * The same for a library's icon by its name. One that the plan does not know, as in a test or a
 * story, is taken to keep what any `<Icon>` asks for.
 */
export function shippedGlyph(plan: BuildPlan, set: IconSet, name: string): Glyph | undefined {
  const main = (set.isServerTwin && openIconSet(set.library.package, set.folder)) || set;
  const id = iconId(main, set.find(name)?.name ?? name);
  const icon = plan.icons.find((each) => each.id === id);
  if (icon) return drawingsOf(icon);
  const whole = set.read(name);
  if (!whole || plan.sets.some((each) => each.set[0] === main.specifier)) return whole;
  const demand = new Demand();
  for (const weight of plan.asked) demand.add(weight, because("an icon may ask"));
  return pruneGlyph(whole, demand, {}).glyph;
}
