import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS, type RuntimePart } from "@iconlayer/core/internal";
import { byText, openIconSet, relativePath } from "@iconlayer/scan";
import { gzipSync } from "node:zlib";
import type { At, Reason } from "../collect/reason.js";
import type { BuildPlan, IconPlan } from "./build-plan.js";
import { print } from "./print-data.js";
import { drawingsOf } from "./shipped-glyph.js";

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
  /** The first reason for each other part of the runtime, such as the code for states or flips. */
  extraRuntime: Cause[];
  /** The icons and whole sets that are bundled as their library has them, largest first. */
  libraryComponents: (Cause & { name: string; bytes: number })[];
  /** For each system, and each provider with `icons`, the names that stay and those that go. */
  names: (Omit<Cause, "because"> & { kept: string[]; dropped: string[]; keepsAll?: Cause })[];
}

const bySize = (a: { name: string; bytes: number }, b: typeof a): number =>
  b.bytes - a.bytes || byText(a.name, b.name);

const textOf = (icon: IconPlan): string => print(drawingsOf(icon)) ?? "";

/** The parts that have a field of their own. */
const READING: RuntimePart[] = ["adapters", "reader", "derivation"];

/** Turns a plan into the report, with paths that are relative to a root. */
class Reporter {
  constructor(
    private readonly plan: BuildPlan,
    private readonly root: string,
  ) {}

  place({ file, line }: At): Omit<Cause, "because"> {
    return { ...(file && { file: relativePath(this.root, file) }), ...(line && { line }) };
  }

  cause(reason: Reason): Cause {
    return { because: reason.because, ...this.place(reason) };
  }

  causes(reasons: (Reason | undefined)[]): Cause[] {
    const causes = reasons.flatMap((reason) => (reason ? this.cause(reason) : []));
    return [...new Map(causes.map((cause) => [JSON.stringify(cause), cause])).values()];
  }

  compiled(icon: IconPlan): Report["icons"][number] {
    const { file, line } = this.place(icon.at);
    return {
      name: icon.id ? icon.label : `${icon.label} (${file}:${line})`,
      bytes: Buffer.byteLength(textOf(icon)),
      weights: WEIGHTS.flatMap((weight) => {
        const reason = icon.weights[weight];
        return reason ? { weight, ...this.cause(reason) } : [];
      }),
    };
  }

  left(icons: IconPlan[]): Report["libraryComponents"] {
    const { sets } = this.plan;
    const whole = sets.map(({ set, reason }) => {
      const glyphs = [
        ...(openIconSet(...set)
          ?.readAll()
          .values() ?? []),
      ];
      const bytes = Buffer.byteLength(glyphs.map((glyph) => print(glyph)).join(""));
      return { name: `all of ${set[0]}`, bytes, ...this.cause(reason) };
    });
    const single = icons
      .filter(({ library }) => !sets.some(({ set }) => set[0] === library?.set[0]))
      .map((icon) => {
        const bytes = Buffer.byteLength(textOf({ ...icon, glyph: undefined }));
        return { name: icon.label, bytes, ...this.cause(icon.whyWhole!) };
      });
    return [...whole, ...single].sort(bySize);
  }

  runtime(): Pick<Report, "fullRuntime" | "partialRuntime" | "extraRuntime"> {
    const { parts, runsDefineIcon } = this.plan;
    const { adapters = [], reader = [], derivation = [] } = parts;
    const others = Object.entries(parts).filter(([part]) => !READING.some((each) => each === part));
    return {
      fullRuntime: this.causes([...adapters, runsDefineIcon]),
      partialRuntime: this.causes(
        [...derivation, ...reader].filter((each) => !adapters.includes(each)),
      ),
      extraRuntime: this.causes(
        others.map(([, reasons]) => reasons.find((each) => !adapters.includes(each))),
      ),
    };
  }
}

/** What a build makes of a project's icons. */
export function createReport(plan: BuildPlan, root: string): Report {
  const reporter = new Reporter(plan, root);
  // A component that gets a glyph counts as compiled, unless the library's module is there anyway.
  const isLeft = (icon: IconPlan): boolean =>
    icon.form === "library" && (!icon.glyph || !!icon.isPinned);
  const compiled = plan.icons.filter(
    (icon) => !isLeft(icon) && Object.keys(icon.weights).length > 0,
  );
  const icons = compiled.map((icon) => reporter.compiled(icon));
  return {
    format: 1,
    icons: icons.sort(bySize),
    bytes: icons.reduce((sum, { bytes }) => sum + bytes, 0),
    gzipBytes: icons.length > 0 ? gzipSync(compiled.map(textOf).join(), { level: 9 }).length : 0,
    ...reporter.runtime(),
    libraryComponents: reporter.left(plan.icons.filter(isLeft)),
    names: plan.names.map(({ at, kept, dropped, keepsAll }) => ({
      ...reporter.place(at),
      kept,
      dropped,
      ...(keepsAll && { keepsAll: reporter.cause(keepsAll) }),
    })),
  };
}
