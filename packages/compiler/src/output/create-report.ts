import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import type { Reason } from "../plan/demand.js";
import type { Plan } from "../plan/plan.js";
import { printGlyph } from "./print-glyph.js";

/** A reason, and its place in the source if it has one. `file` is relative to the root. */
export interface Cause {
  because: string;
  file?: string;
  line?: number;
}

export interface Report {
  format: 1;
  icons: { name: string; bytes: number; weights: (Cause & { weight: IconWeight })[] }[];
  /** All the glyphs together. */
  bytes: number;
  gzipBytes: number;
  /** Why the adapters and derivation are still in the bundle. Empty in a fully compiled app. */
  fullRuntime: Cause[];
}

export function createReport(plan: Plan): Report {
  const toCause = ({ text, file, node }: Reason): Cause => ({
    because: text,
    ...(file && { file: relative(plan.graph.options.root, file.path).replaceAll(sep, "/") }),
    ...(file && node && { line: file.locate(node.start).line }),
  });

  const glyphs = [...plan.glyphs.values()].filter(({ artwork }) => artwork.read());
  const texts = glyphs.map((glyph) => printGlyph(plan, glyph, false));
  const icons = glyphs.map((glyph, at) => {
    const { kept } = plan.prune(glyph);
    const { file, line } = toCause({ text: "", ...glyph.at });
    const { id, label } = glyph.artwork;
    return {
      name: id ? label : `${label} (${file}:${line})`,
      bytes: Buffer.byteLength(texts[at]!),
      weights: WEIGHTS.filter((weight) => kept.has(weight)).map((weight) => ({
        weight,
        ...toCause(kept.get(weight)!),
      })),
    };
  });

  const { survey, artworks } = plan;
  const obstacles = [
    ...survey.imports.flatMap((reach) => plan.obstacleTo(reach) ?? []),
    ...survey
      .consumers("defineIcon")
      .filter((call) => !artworks.at(call))
      .map((call) => ({ ...call, text: "this defineIcon can only be read at run time" })),
  ];
  return {
    format: 1,
    icons: icons.sort((a, b) => b.bytes - a.bytes || (a.name < b.name ? -1 : 1)),
    bytes: icons.reduce((sum, { bytes }) => sum + bytes, 0),
    gzipBytes: texts.length > 0 ? gzipSync(texts.join(), { level: 9 }).length : 0,
    fullRuntime: [...new Set(obstacles)].map(toCause),
  };
}
