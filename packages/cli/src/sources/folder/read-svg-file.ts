import type { IconWeight } from "@iconlayer/core";
import type { Drawing } from "@iconlayer/core/internal";
import { parseSvg, SvgError } from "@iconlayer/svg";
import { hasSecondaryLayer, readSvg } from "@iconlayer/svg/internal";
import type { SourceOptions } from "../source-options.js";
import { optimizeSvg } from "./optimize-svg.js";

/** A sentence about a file, by the kind of problem. */
type Problems = Map<string, string>;

export interface SvgFile {
  drawing?: Drawing;
  /** Whether `--color auto` found more than one colour. */
  keepsColors?: boolean;
  errors: Problems;
  warnings: Problems;
}

function checkDrawing(drawing: Drawing, weight: IconWeight, warnings: Problems): void {
  const [, { viewBox }, ...children] = drawing;
  if (!viewBox) {
    warnings.set(
      "unsized",
      "has no viewBox, nor a width and a height, so it will not scale. Add a viewBox.",
    );
  }
  if (children.length === 0) warnings.set("empty", "draws nothing.");
  else if (weight === "duotone" && !hasSecondaryLayer(drawing)) {
    warnings.set(
      "one tone",
      "is a duotone with no secondary layer, so secondaryColor will do nothing. Give that layer an opacity of 20%.",
    );
  }
}

function readDrawing(bytes: Buffer, weight: IconWeight, options: SourceOptions): SvgFile {
  const { color, optimize = true } = options;
  const dropped = new Set<string>();
  const warnings: Problems = new Map();
  // The user's own bytes go first, so that an error has their line and column.
  const original = readSvg(bytes, {
    color,
    weight,
    onDrop: ({ kind, name }) => dropped.add(kind === "element" ? `<${name}>` : name),
  });

  let { drawing } = original;
  try {
    const markup = optimize && optimizeSvg(parseSvg(bytes, { color: "keep" }).weights.regular!);
    if (markup) drawing = readSvg(markup, { color, weight }).drawing;
  } catch (error) {
    warnings.set(
      "SVGO",
      `is not optimised, because SVGO failed on it: ${(error as Error).message}`,
    );
  }

  if (dropped.size > 0) {
    const sentence = `left out as unsafe or unsupported: ${[...dropped].join(", ")}.`;
    warnings.set(sentence, sentence);
  }
  checkDrawing(drawing, weight, warnings);
  return { drawing, keepsColors: original.keptColors.length > 0, errors: new Map(), warnings };
}

/** Reads one file as one weight. What is wrong with the file is returned, not thrown. */
export function readSvgFile(bytes: Buffer, weight: IconWeight, options: SourceOptions): SvgFile {
  try {
    return readDrawing(bytes, weight, options);
  } catch (error) {
    if (!(error instanceof SvgError)) throw error;
    return { errors: new Map([[error.code, error.message]]), warnings: new Map() };
  }
}
