import { runInNewContext } from "node:vm";
import { parseSvg, SvgError } from "@iconlayer/svg";
import { sample } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import { awkwardFiles } from "../dist/parser/awkward-files.js";

/** The size of a file's glyph, or of the error that refuses it. */
function outputSize(file) {
  try {
    return JSON.stringify(parseSvg(Buffer.from(file))).length;
  } catch (error) {
    if (error instanceof SvgError) return error.message.length;
    throw error;
  }
}

// Quadratic work on a megabyte takes many minutes. The `parser` suite measures the growth itself.
test.each(sample(Object.entries(awkwardFiles), 8))(
  "%s: a megabyte ends, with output in proportion",
  (_, make) => {
    const file = make(1e6);
    const size = runInNewContext("run()", { run: () => outputSize(file) }, { timeout: 120_000 });
    expect(size).toBeLessThan(10 * file.length);
  },
  150_000,
);
