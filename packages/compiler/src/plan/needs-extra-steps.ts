import { SCOPE } from "@iconlayer/core/internal";
import { isUnset, type Consumer } from "@iconlayer/scan";
import type { Plan, PlannedGlyph } from "./plan.js";

const TURNING_PROPS = ["mirrored", "rotate", "directional"];

/** How the mark before an id is written in JSON. */
const ID_MARK = JSON.stringify(SCOPE).slice(1, -1);

function isTurnedOrHasIds({ artwork, demand }: PlannedGlyph): boolean {
  const glyph = demand.weights.size > 0 ? artwork.read() : undefined;
  return !!glyph && (!!glyph.directional || JSON.stringify(glyph.weights).includes(ID_MARK));
}

/** Whether an app needs the steps that the least `Icon` lacks: states, flips, turns and ids. */
export function needsExtraSteps({ flow, survey, sinks: { themes }, glyphs }: Plan): boolean {
  if (themes.hasStates || themes.hiddenProvider) return true;
  const turns = (read: (prop: string) => ReturnType<typeof flow.prop>): boolean =>
    TURNING_PROPS.some((prop) => !read(prop).every(isUnset));
  const isTurning = (level: Consumer): boolean =>
    level.name === "Icon"
      ? turns((prop) => themes.prop(level, prop))
      : turns((prop) => flow.prop(level, prop));
  return (
    [...survey.consumers("Icon"), ...survey.consumers("IconProvider")].some(isTurning) ||
    // A system's provider hands its defaults down to every `Icon`.
    survey
      .consumers("createIconSystem")
      .some((system) => turns((prop) => flow.prop(system, "defaults", prop))) ||
    [...glyphs.values()].some(isTurnedOrHasIds)
  );
}
