import { SCOPE } from "@iconlayer/core/internal";
import { INERT, PRESENTATION, PROPERTY } from "./allow-list.js";
import type { Job } from "./job.js";
import { MAX_DEPTH } from "./limits.js";
import { scopeName, scopeReference, scopeUrls } from "./scope.js";
import type { Values } from "./svg-node.js";

export interface Rule {
  /** Scoped selectors, or the offsets of a keyframe. */
  selectors: string[];
  declarations: Values;
  /** The at-rule that holds it: `"@media"`, `"@supports"` or `"@keyframes"`. */
  inside?: string | undefined;
}

/** Rules, between the text that opens and closes at-rules. */
export type Sheet = (Rule | string)[];

/**
 * Whether a piece of CSS ends where it seems to. React 19 writes a <style> unescaped, and inside an
 * <svg> an HTML parser would then read `<` and `&` as markup.
 */
function isContained(piece: string): boolean {
  const closers: string[] = [];
  for (const [mark] of piece.matchAll(/"[^"]*"|'[^']*'|["'()[\]]/g)) {
    if (mark === closers.at(-1)) closers.pop();
    else if (!mark[1]) closers.push(mark === "(" ? ")" : mark === "[" ? "]" : "");
  }
  return !closers.length && !/[<&\\]/.test(piece);
}

/** Sets a declaration as the last one, since it must follow any shorthand that it overrides. */
export function declare(declarations: Values, name: string, value: string): void {
  delete declarations[name];
  declarations[name] = value;
}

/** Reads a style sheet, or with `into` a style attribute. Only what passes the checks is kept. */
export function readCss(css: string, job: Job, into?: Values): Sheet {
  const sheet: Sheet = [];
  // A rule's declarations, an at-rule's name, "" at the top, or false in a block that is dropped.
  const open: (Values | string | false)[] = [into ?? ""];
  const plain = css.replace(/\/\*[^]*?(\*\/|$)|<!--|-->/g, " ").replace(/\s+/g, " ");

  for (const [, text, end] of plain.matchAll(/([^{};]*)([{};]?)/g)) {
    const piece = text!.trim();
    const block = open.at(-1)!;
    const safe = scopeUrls(piece, job);
    let kept: Values | string | false = false;

    if (!safe || !isContained(safe) || block === false) {
      // Reported below.
    } else if (typeof block === "object") {
      const [, key = "", value] = /^([\w-]+) ?: ?(.+)/.exec(safe) ?? [];
      const name = key.startsWith("--") ? key : key.toLowerCase();
      if (end !== "{" && (PRESENTATION.test(name) || PROPERTY.test(name))) {
        declare((kept = block), name, value!);
      } else if (end !== "{" && INERT.test(name)) kept = block;
    } else if (end === "{") {
      const [, atRule, rest] = /^(@media|@supports|@keyframes)\b ?(.*)/.exec(safe) ?? [];
      if (atRule) {
        sheet.push(`${(kept = atRule)} ${atRule === "@keyframes" ? scopeName(rest!) : rest}{`);
      } else if (!safe.includes("@")) {
        const selectors = safe
          .split(/ ?, ?/)
          .map((selector) =>
            block === "@keyframes"
              ? selector
              : selector
                  .replace(
                    /\[[^\]]*|([.#])([\w\x80-\uffff-]+)/g,
                    (all, sign: string, name: string) =>
                      sign ? sign + scopeReference(name, job) : all,
                  )
                  .replaceAll(":root", `.${SCOPE}:not(.${SCOPE} *)`),
          );
        sheet.push({ selectors, declarations: (kept = {}), inside: block });
      }
    }

    if (piece && !kept && block !== false) job.drop("css", piece);
    if (end === "{") job.spend(0, open.push(kept) > MAX_DEPTH);
    // The end of the text closes whatever is open.
    while (open.length > 1 && (end === "}" || !end)) {
      if (typeof open.pop() === "string") sheet.push("}");
      if (end) break;
    }
  }
  return sheet;
}
