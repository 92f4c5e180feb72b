import type { SourceFile } from "@iconlayer/scan";
import { writeString } from "./edits.js";
import { literalOf, type Setting } from "../facts/find-settings.js";
import type { Remedy } from "../fault.js";

/** Writes a word in the place of one of a setting's values, if that is written in the setting itself. */
export function setTo(
  file: SourceFile,
  setting: Pick<Setting, "expression">,
  { from, to, isSafe }: { from: unknown; to: string | undefined; isSafe: boolean },
): Remedy | undefined {
  const node = literalOf(setting, from);
  if (!node || to === undefined) return undefined;
  return { title: `Use "${to}"`, edits: [writeString({ file, node }, to)], isSafe };
}
