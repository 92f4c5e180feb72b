import { readFileSync, writeFileSync } from "node:fs";
import { iconWeights } from "@iconlayer/react";
import { openIconSet } from "@iconlayer/scan";
import { toSvg } from "@iconlayer/svg";

export const SAMPLES = "src/pages/libraries/samples.json";

/** @param {string} specifier */
function open(specifier) {
  const set = openIconSet(specifier, process.cwd());
  if (!set) throw new Error(`${specifier} is not installed. Add it to the manual's package.json.`);
  return set;
}

/**
 * Writes, for each library's exports, where the filled twin is that its catalog draws.
 * @param {string} out
 * @param {Record<string, string>} specifiers
 */
export function writeTwins(out, specifiers) {
  const libraries = Object.entries(specifiers).map(([library, specifier]) => {
    const set = open(specifier);
    const twins = set.icons.flatMap(({ name }) => {
      const { fill } = set.twins(name);
      return fill ? [[name, { name: fill.name, from: fill.set.specifier }]] : [];
    });
    return [library, Object.fromEntries(twins)];
  });
  writeFileSync(`${out}/fills.json`, JSON.stringify(Object.fromEntries(libraries)));
}

/**
 * @param {import("@iconlayer/react").Glyph} glyph
 * @param {import("@iconlayer/react").IconWeight} weight
 */
function originOf(glyph, weight) {
  if (glyph.weights[weight]) return "drawn";
  const underived = { ...glyph, derive: false };
  return toSvg(glyph, { weight }) === toSvg(underived, { weight }) ? "nearest" : "derived";
}

/**
 * Writes a few icons of every library with their twins, as glyphs, so that none has to be bundled.
 * @param {string} out
 */
export function writeSamples(out) {
  /** @type {Record<string, [string, ...string[]]>} */
  const samples = JSON.parse(readFileSync(SAMPLES, "utf8"));
  const rows = Object.entries(samples).map(([specifier, [first, ...others]]) => {
    const set = open(specifier);
    /** @param {string} name */
    const read = (name) => {
      const glyph = set.readWithTwins(name);
      if (!glyph) throw new Error(`${specifier} has no icon "${name}". Change ${SAMPLES}.`);
      return glyph;
    };
    const lead = read(first);
    const glyphs = [lead, ...others.map(read)];
    const origins = Object.entries(iconWeights).map(([variant, weight]) => [
      variant,
      originOf(lead, weight),
    ]);
    return { title: set.library.title, glyphs, origins: Object.fromEntries(origins) };
  });
  writeFileSync(`${out}/index.js`, `export const samples = ${JSON.stringify(rows)};\n`);
  writeFileSync(
    `${out}/index.d.ts`,
    `import type { Glyph, IconVariant } from "@iconlayer/react";
type Origin = "drawn" | "derived" | "nearest";
export const samples: { title: string; glyphs: Glyph[]; origins: Record<IconVariant, Origin> }[];\n`,
  );
}
