import { LIBRARIES } from "@iconlayer/scan";
import { ImportedIcon } from "../imports/imported-icon.js";
import type { Demand } from "../plan/demand.js";
import type { Plan, PlannedGlyph } from "../plan/plan.js";
import { printGlyph } from "./print-glyph.js";

const describeDemand = ({ weights, derives }: Demand): unknown[] => [
  [...weights.keys()].sort(),
  [...derives].sort(),
];

function describeComponent({ components }: Plan, icon: ImportedIcon, lean: boolean): unknown[] {
  const isSlimmed = lean && !components.obstacleToSlimming(icon);
  const weights = isSlimmed && components.weightsOf(icon);
  return [components.carriesGlyph(icon, lean), isSlimmed, weights && describeDemand(weights)];
}

function describeGlyph(plan: Plan, glyph: PlannedGlyph, lean: boolean): unknown[] {
  const { artwork, demand } = glyph;
  // A build loads the icons that the layer draws anyway, so it can go by the drawings themselves.
  const isDrawn = lean && demand.weights.size > 0 && artwork.read();
  return [
    artwork.id,
    describeDemand(demand),
    isDrawn && printGlyph(plan, glyph, { development: false, lean }),
    glyph instanceof ImportedIcon && glyph.isComponent && describeComponent(plan, glyph, lean),
  ];
}

/** All that a plan decides for more than one file, as JSON-safe data. */
export function describePlan(plan: Plan, lean: boolean): unknown {
  const { glyphs, graph, imports, survey, runtimes } = plan;
  const passedOn = imports.icons.filter(({ node }) => node?.type === "ExportAllDeclaration");
  const needs = lean ? survey.imports.map((reach) => runtimes.needsOf(reach)) : [];
  return [
    [...glyphs.values()].map((glyph) => describeGlyph(plan, glyph, lean)),
    [...graph.links.files.values()]
      .filter((file) => plan.replacesIn(file))
      .map((file) => [file.path, plan.replacesIn(file)]),
    passedOn.map(({ file, name }) => [file.path, name]),
    needs.map(({ reader, derivation, adapters }) => [!reader, !derivation, !adapters]),
    lean && [...runtimes.ownIcons.values()].map(({ file, ...icon }) => [file.path, icon]),
    lean && [!plan.sinks.themes.states, !runtimes.needsExtraSteps],
    LIBRARIES.map((library) => imports.loadsRoot(library)),
  ];
}
