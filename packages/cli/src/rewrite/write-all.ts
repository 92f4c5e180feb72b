import { relativePath } from "@iconlayer/scan";
import { CliError } from "../cli-error.js";
import { deferSignals } from "../defer-signals.js";
import { replaceFile } from "../replace-file.js";
import type { EncodedRewrite } from "./encode-rewrite.js";
import { startJournal } from "./journal.js";

/** All or nothing, since an icon in one file may count on a provider in another. */
export function writeAll(root: string, rewrites: readonly EncodedRewrite[]): void {
  if (rewrites.length === 0) return;
  deferSignals();
  const endJournal = startJournal(root, rewrites);
  const written: EncodedRewrite[] = [];
  try {
    for (const rewrite of rewrites) {
      replaceFile(rewrite.path, rewrite.after);
      written.push(rewrite);
    }
  } catch (error) {
    for (const { path, before } of written) replaceFile(path, before);
    endJournal();
    const { code } = error as NodeJS.ErrnoException;
    const name = relativePath(".", rewrites[written.length]!.path);
    throw new CliError(
      `${name} cannot be written (${code}), so every file is as it was. Make it writable, and run again.`,
    );
  }
  endJournal();
}
