import type { Glyph, IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { isDependency } from "@iconlayer/scan";
import { relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { ImportedIcon } from "../imports/imported-icon.js";
import { because, Demand, type Reason } from "../plan/demand.js";
import type { Plan } from "../plan/plan.js";
import { print } from "./print-glyph.js";

/** A reason, and its place in the source if it has one. `file` is relative to the root. */
export interface Cause {
  because: string;
  file?: string;
  line?: number;
}

export interface Report {
  format: 1;
  icons: { name: string; bytes: number; weights: (Cause & { weight: IconWeight })[] }[];
  /** All the compiled icons together. */
  bytes: number;
  gzipBytes: number;
  /** Why the adapters and derivation are still in the bundle. Empty in a fully compiled app. */
  fullRuntime: Cause[];
  /** Why a part of them is: the reader of plain SVG components, or derivation. */
  partialRuntime: Cause[];
  /** The first reason that the least runtime also has the code for states, flips, turns and ids. */
  extraRuntime: Cause[];
  /** The icons and whole sets that are bundled as their library has them, largest first. */
  libraryComponents: (Cause & { name: string; bytes: number })[];
}

/** One entry of the report, before its text is measured. */
interface Compiled {
  name: string;
  text: string;
  kept: Demand["weights"];
}

interface Left {
  name: string;
  glyphs: (Glyph | undefined)[];
  reason: Reason;
}

const bySize = (a: { name: string; bytes: number }, b: typeof a): number =>
  b.bytes - a.bytes || (a.name < b.name ? -1 : 1);

/** Why an icon is bundled as its library has it. Undefined if it is compiled. */
function whyLeft({ components }: Plan, icon: ImportedIcon): Reason | undefined {
  if (icon.pinned) return icon.pinned;
  if (icon.isGlyph || components.carriesGlyph(icon, true)) return undefined;
  return components.obstacleToSlimming(icon);
}

/** An import that nothing uses, or only a `defineIcon` that is compiled, is not bundled. */
const isBundled = (icon: ImportedIcon): boolean => icon.isComponent || icon.demand.weights.size > 0;

function keptWeights(plan: Plan, icon: ImportedIcon): Demand["weights"] {
  if (icon.isGlyph) return plan.prune(icon).kept;
  const own = new Demand().add("regular", because("it is rendered as a component", icon.at));
  const drawn = plan.components.carriesGlyph(icon, true) ? plan.prune(icon).kept : [];
  return new Map([...(plan.components.weightsOf(icon) ?? own).weights, ...drawn]);
}

function compiledIn(plan: Plan): Compiled[] {
  return [...plan.glyphs.values()].flatMap((glyph): Compiled[] => {
    const { id, label } = glyph.artwork;
    if (!glyph.artwork.read()) return [];
    if (!(glyph instanceof ImportedIcon)) {
      const { file, line } = toCause(plan, { text: "", ...glyph.at });
      const { glyph: pruned, kept } = plan.prune(glyph);
      return [{ name: id ? label : `${label} (${file}:${line})`, text: print(pruned), kept }];
    }
    if (!isBundled(glyph) || whyLeft(plan, glyph)) return [];
    const text = print(plan.components.shippedGlyph(glyph));
    return [{ name: label, text, kept: keptWeights(plan, glyph) }];
  });
}

function leftIn(plan: Plan): Left[] {
  const { icons, imports } = plan;
  const single = new Map(imports.pinned);
  for (const [id, icon] of icons) {
    const reason = isBundled(icon) && whyLeft(plan, icon);
    if (reason) single.set(id, { artwork: icon.artwork, reason });
  }
  const sets = [...imports.pinnedSets].map(([set, reason]) => ({
    name: `all of ${set.specifier}`,
    glyphs: [...set.readAll().values()],
    reason,
  }));
  const others = [...single.values()]
    .filter(({ artwork }) => !imports.pinnedSets.has(artwork.set))
    .map(({ artwork: { label, set, name }, reason }) => ({
      name: label,
      glyphs: [set.read(name)],
      reason,
    }));
  return [...sets, ...others];
}

function toCause({ graph }: Plan, { text, file, node }: Reason): Cause {
  return {
    because: text,
    ...(file && { file: relative(graph.options.root, file.path).replaceAll(sep, "/") }),
    ...(file && node && { line: file.locate(node.start).line }),
  };
}

function runtimeCauses(
  plan: Plan,
): Pick<Report, "fullRuntime" | "partialRuntime" | "extraRuntime"> {
  const { survey, artworks, runtimes } = plan;
  const needs = survey.imports.map((reach) =>
    isDependency(reach.file.path)
      ? { adapters: because("a dependency imports the layer", reach) }
      : runtimes.needsOf(reach),
  );
  const unread = survey
    .consumers("defineIcon")
    .filter((call) => !artworks.at(call))
    .map((call) => because("this defineIcon can only be read at run time", call));
  const full = [...needs.flatMap(({ adapters }) => adapters ?? []), ...unread];
  const partial = needs.flatMap((each) =>
    each.adapters ? [] : (each.derivation ?? each.reader ?? []),
  );
  const usesLeast = needs.some((each) => !Object.values(each).some(Boolean));
  const extra = usesLeast && runtimes.needsExtraSteps;
  const distinct = (reasons: Reason[]): Cause[] => {
    const causes = reasons.map((reason) => toCause(plan, reason));
    return [...new Map(causes.map((cause) => [JSON.stringify(cause), cause])).values()];
  };
  return {
    fullRuntime: distinct(full),
    partialRuntime: distinct(partial),
    extraRuntime: extra ? [toCause(plan, extra)] : [],
  };
}

/** What a production build makes of a project's icons. */
export function createReport(plan: Plan): Report {
  const compiled = compiledIn(plan);
  const icons = compiled.map(({ name, text, kept }) => ({
    name,
    bytes: Buffer.byteLength(text),
    weights: WEIGHTS.filter((weight) => kept.has(weight)).map((weight) => ({
      weight,
      ...toCause(plan, kept.get(weight)!),
    })),
  }));
  const libraryComponents = leftIn(plan).map(({ name, glyphs, reason }) => ({
    name,
    bytes: Buffer.byteLength(glyphs.map((glyph) => (glyph ? print(glyph) : "")).join("")),
    ...toCause(plan, reason),
  }));
  const texts = compiled.map(({ text }) => text);
  return {
    format: 1,
    icons: icons.sort(bySize),
    bytes: icons.reduce((sum, { bytes }) => sum + bytes, 0),
    gzipBytes: texts.length > 0 ? gzipSync(texts.join(), { level: 9 }).length : 0,
    ...runtimeCauses(plan),
    libraryComponents: libraryComponents.sort(bySize),
  };
}
