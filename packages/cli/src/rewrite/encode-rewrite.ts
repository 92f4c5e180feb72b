import { decodeSource, relativePath } from "@iconlayer/scan";
import { readFileSync } from "node:fs";
import { CliError } from "../cli-error.js";
import type { Rewrite } from "./rewrite-of.js";

/** A rewrite in the encoding of its file. */
export interface EncodedRewrite {
  path: string;
  before: Buffer;
  after: Buffer;
}

export function encodeRewrite({ path, before, after }: Rewrite): EncodedRewrite {
  const bytes = readFileSync(path);
  const { text, encode } = decodeSource(bytes);
  if (text !== before) {
    throw new CliError(
      `${relativePath(".", path)} changed during the run, so nothing was written. Run it again.`,
    );
  }
  const rewrite = { path, before: bytes, after: encode(after) };
  if (!encode(before).equals(bytes) || decodeSource(rewrite.after).text !== after) {
    throw new CliError(
      `The encoding of ${relativePath(".", path)} cannot hold its rewrite, so nothing was written. Save it as UTF-8.`,
    );
  }
  return rewrite;
}
