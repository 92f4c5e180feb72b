import MagicString, { type SourceMap } from "magic-string";
import type { Edits } from "./edits.js";

export interface Output {
  code: string;
  readonly map: SourceMap;
}

/**
 * The edited text with its source map. `isTypeChecked` is for loaders that check what they are given,
 * and know no types for a glyph's module.
 */
export function applyEdits(edits: Edits, original: string, isTypeChecked = false): Output {
  const { file, list, imports } = edits;
  const text = new MagicString(original);
  // A byte-order mark.
  const shift = original.length - file.text.length;
  for (const edit of list) text.update(edit.start + shift, edit.end + shift, edit.text || " ");
  for (const statement of edits.appended) text.append(`\n;${statement}`);
  if (imports) {
    // After the directives, which must stay first.
    const first = file.program.body.find((node) => !("directive" in node && node.directive))!;
    const { decorators } = (("declaration" in first && first.declaration) || first) as {
      decorators?: { start: number }[];
    };
    const start = Math.min(first.start, decorators?.[0]?.start ?? Infinity);
    const unchecked = isTypeChecked && /\.m?tsx?$/.test(file.path);
    text.appendLeft(start + shift, unchecked ? `\n// @ts-ignore\n${imports}\n` : imports);
  }
  let map: SourceMap | undefined;
  return {
    code: text.toString(),
    get map() {
      return (map ??= text.generateMap({
        source: file.path,
        includeContent: true,
        hires: "boundary",
      }));
    },
  };
}
