import { planBuild, shippedGlyph } from "@iconlayer/compiler/internal";
import type { Glyph } from "@iconlayer/core";
import type { IconSet, Project } from "@iconlayer/scan";

/** Gives each icon as a build would ship it. The compiler's plan reads the trees that the audit has. */
export function shippedGlyphs(
  project: Project,
  icons: readonly { set: IconSet; name: string }[],
): (Glyph | undefined)[] {
  if (icons.length === 0) return [];
  // Production differs only in React's keys, and would parse each icon's module to find them.
  const plan = planBuild(project)({ development: true, isFinal: true, isBundled: true });
  return icons.map(({ set, name }) => shippedGlyph(plan, set, name));
}
