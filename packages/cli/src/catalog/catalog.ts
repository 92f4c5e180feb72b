import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing } from "@iconlayer/core/internal";
import { describeOutput, writeOutput } from "../output/write-output.js";
import { buildIndex } from "../search-index/build-index.js";
import { readTags } from "../search-index/read-tags.js";
import { Report } from "../sources/report.js";
import { describeIcons } from "../sources/source-icon.js";
import type { SourceOptions } from "../sources/source-options.js";
import { count } from "../wording.js";
import { catalogFiles } from "./catalog-files.js";
import { chooseShardCount, fillShards } from "./fill-shards.js";
import { moduleExtension } from "./module-extension.js";
import { readSource } from "./read-source.js";

export interface CatalogOptions extends SourceOptions {
  weights?: IconWeight[];
  shards?: number;
  check?: boolean;
}

/** Keeps what draws each wanted weight: itself, or else what it is derived from or falls back to. */
function keepWeights(glyph: Glyph, wanted: readonly IconWeight[]): Glyph {
  const { weights } = glyph;
  const needed = wanted.flatMap((weight) =>
    weights[weight] ? [weights[weight]] : [weights.regular, nearestDrawing(glyph, weight)],
  );
  const kept = Object.entries(weights).filter(([, drawing]) => needed.includes(drawing));
  return { ...glyph, weights: Object.fromEntries(kept) };
}

export async function catalog(given: string, options: CatalogOptions): Promise<void> {
  const { out, weights, check } = options;
  const published = readTags(process.cwd());
  const report = new Report(options.verbose);
  const source = await readSource(given, options, published, report);
  report.settle();
  const icons = source.icons.map((icon) =>
    weights ? { ...icon, glyph: keepWeights(icon.glyph, weights) } : icon,
  );

  const shards = fillShards(icons, options.shards ?? chooseShardCount(icons), source.prefix);
  const index = buildIndex(
    icons.filter(({ replacedBy }) => !replacedBy),
    published,
    source.library,
  );
  const files = catalogFiles(source, shards, index, moduleExtension(out));
  const result = writeOutput([{ dir: out, owner: "catalog", files }], { check });
  report.finish(
    `${out}: ${describeIcons(icons, report)} in ${count(shards.length, "shard")}, ${describeOutput(result)}.`,
  );
}
