import { planBuild, shippedGlyph } from "@iconlayer/compiler/internal";
import type { Glyph } from "@iconlayer/core";
import type { IconSet, Project } from "@iconlayer/scan";

/** Gives each icon as a build would ship it. The compiler's plan reads the trees that the audit has. */
export function shippedGlyphs(
  project: Project,
  icons: readonly { set: IconSet; name: string }[],
): (Glyph | undefined)[] {
  if (icons.length === 0) return [];
  const plan = planBuild(project)();
  return icons.map(({ set, name }) => shippedGlyph(plan, set, name));
}
