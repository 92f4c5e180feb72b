import type { IconWeight } from "@iconlayer/core";
import type { Drawing } from "@iconlayer/core/internal";
import { parseSvg, SvgError } from "@iconlayer/svg";
import { hasSecondaryLayer, MAX_BYTES } from "@iconlayer/svg/internal";
import { readFileSync, statSync } from "node:fs";
import { isSystemError } from "../../cli-error.js";
import { readStamp, STAMP_REACH } from "../../output/stamp.js";
import { optimizeSvg } from "./optimize-svg.js";
import type { SourceOptions } from "../source-options.js";

/** A sheet that `iconlayer sprite` wrote has neither a drawing nor an error. */
export interface SvgFile {
  drawing?: Drawing;
  error?: string;
  warnings: string[];
}

/** What earlier runs of a watch have read, by path. */
export type FileCache = Map<string, { bytes: Buffer; weight: IconWeight; read: SvgFile }>;

function readDrawing(bytes: Buffer, weight: IconWeight, options: SourceOptions): SvgFile {
  const { color, optimize = true } = options;
  const dropped = new Set<string>();
  const warnings: string[] = [];
  // The user's own bytes go first, so that an error has their line and column.
  let drawing = parseSvg(bytes, {
    color,
    weight,
    onDrop: ({ kind, name }) => dropped.add(kind === "element" ? `<${name}>` : name),
  }).weights[weight]!;

  if (optimize) {
    try {
      const markup = optimizeSvg(parseSvg(bytes, { color: "keep" }).weights.regular!);
      if (markup) drawing = parseSvg(markup, { color, weight }).weights[weight]!;
    } catch (error) {
      warnings.push(`is not optimised, because SVGO failed on it: ${(error as Error).message}`);
    }
  }

  if (dropped.size > 0) {
    warnings.push(`left out as unsafe or unsupported: ${[...dropped].join(", ")}.`);
  }
  if (!drawing[1].viewBox) {
    warnings.push("has no viewBox, nor a width and a height, so it will not scale. Add a viewBox.");
  }
  if (drawing.length === 2) warnings.push("draws nothing.");
  else if (weight === "duotone" && !hasSecondaryLayer(drawing)) {
    warnings.push(
      "is a duotone with no secondary layer, so secondaryColor will do nothing. Give that layer an opacity of 20%.",
    );
  }
  return { drawing, warnings };
}

/** Reads one file as one weight. What is wrong with the file is returned, not thrown. */
export function readSvgFile(
  file: string,
  weight: IconWeight,
  options: SourceOptions,
  cache?: FileCache,
): SvgFile {
  try {
    const isTooLarge = statSync(file).size > MAX_BYTES;
    if (isTooLarge) return { error: "is past 5 MB. Simplify the artwork.", warnings: [] };
    const bytes = readFileSync(file);
    const known = cache?.get(file);
    if (known?.weight === weight && known.bytes.equals(bytes)) return known.read;
    if (readStamp(bytes.toString("utf8", 0, STAMP_REACH))) return { warnings: [] };
    const read = readDrawing(bytes, weight, options);
    cache?.set(file, { bytes, weight, read });
    return read;
  } catch (error) {
    if (error instanceof SvgError) return { error: error.message, warnings: [] };
    if (isSystemError(error)) return { error: `cannot be read (${error.code}).`, warnings: [] };
    throw error;
  }
}
