import { SCOPE } from "@iconlayer/core/internal";
import { isUnset, type Value } from "@iconlayer/scan";
import { type Consumer } from "./flow.js";
import { because, type Reason } from "./demand.js";
import type { Plan, PlannedGlyph } from "./plan.js";

const TURNING_PROPS = ["mirrored", "rotate", "directional"];

/** How the mark before an id is written in JSON. */
const ID_MARK = JSON.stringify(SCOPE).slice(1, -1);

function inGlyph({ artwork, demand, at }: PlannedGlyph): Reason | undefined {
  const glyph = demand.weights.size > 0 ? artwork.read() : undefined;
  if (glyph?.directional) return because(`${artwork.label} is directional`, at);
  const hasIds = !!glyph && JSON.stringify(glyph.weights).includes(ID_MARK);
  return hasIds ? because(`${artwork.label} has ids`, at) : undefined;
}

function inLevel(at: Consumer, read: (prop: string) => Value[]): Reason | undefined {
  const prop = TURNING_PROPS.find((each) => !read(each).every(isUnset));
  return prop ? because(`\`${prop}\` may be set`, at) : undefined;
}

function* reasonsIn({ flow, survey, sinks, glyphs }: Plan): Generator<Reason | undefined> {
  const { themes } = sinks;
  yield themes.states ?? themes.hiddenProvider;
  for (const icon of survey.consumers("Icon")) {
    yield inLevel(icon, (prop) => themes.prop(icon, prop));
  }
  for (const provider of survey.consumers("IconProvider")) {
    yield inLevel(provider, (prop) => flow.prop(provider, prop));
  }
  // A system's provider hands its defaults down to every `Icon`.
  for (const system of survey.consumers("createIconSystem")) {
    yield inLevel(system, (prop) => flow.prop(system, "defaults", prop));
  }
  for (const glyph of glyphs.values()) yield inGlyph(glyph);
}

/** The first reason that an app needs what the least `Icon` lacks: states, flips, turns and ids. */
export function needsExtraSteps(plan: Plan): Reason | undefined {
  for (const reason of reasonsIn(plan)) if (reason) return reason;
}
