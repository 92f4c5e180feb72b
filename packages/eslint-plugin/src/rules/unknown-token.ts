import { WEIGHTS } from "@iconlayer/core/internal";
import { ANY_KEY, type Node } from "@iconlayer/scan";
import colorNames from "color-name";
import type { FileFacts } from "../facts/file-facts.js";
import type { Setting } from "../facts/find-settings.js";
import { stringsIn } from "../facts/values.js";
import type { Fault } from "../fault.js";
import { nearestName } from "../nearest-name.js";
import { BUILT_IN, type System } from "../system/read-system.js";
import { setTo } from "../remedies/set-to.js";

interface TokenKind {
  /** The option that declares its tokens. Weights are fixed. */
  option?: "variants" | "sizes" | "colors";
  noun: string;
  /** Whether CSS understands a value that is no token. */
  isCss?(value: string): boolean;
}

/** Anything else is a length, a function or a hex colour, which is the browser's to judge. */
const WORD = /^(\d*x+[sl]|\$?[a-z][\w./-]*)$/i;
const CSS_WIDE = /^(inherit|initial|unset|revert(-layer)?)$/i;
const SIZE_KEYWORD = /^(auto|stretch|(min|max|fit)-content)$/i;
const COLOR_KEYWORD =
  /^(currentColor|transparent|none|context-(fill|stroke)|(AccentColor|Canvas|Field|Highlight|Mark|SelectedItem)(Text)?|(Active|Gray|Link|Visited)Text|Button(Border|Face|Text))$/i;

const isCss = (value: string): boolean => !WORD.test(value) || CSS_WIDE.test(value);

const VARIANT: TokenKind = { option: "variants", noun: "variant" };
const COLOR: TokenKind = {
  option: "colors",
  noun: "colour",
  isCss: (value) =>
    isCss(value) || COLOR_KEYWORD.test(value) || Object.hasOwn(colorNames, value.toLowerCase()),
};
const KINDS = new Map<string, TokenKind>([
  ["variant", VARIANT],
  ["states", VARIANT],
  ["weight", { noun: "weight" }],
  [
    "size",
    { option: "sizes", noun: "size", isCss: (value) => isCss(value) || SIZE_KEYWORD.test(value) },
  ],
  ["color", COLOR],
  ["secondaryColor", COLOR],
  ["badgeColor", COLOR],
]);

/** Each word that a setting gives, and the expression where it may be written. */
function wordsOf(
  { around, file }: FileFacts,
  { prop, expression, values }: Setting,
): [string, Node][] {
  if (prop !== "states") return stringsIn(values).map((word) => [word, expression]);
  const parts = expression.type === "ObjectExpression" ? expression.properties : [];
  const { ownValues } = around.tracer;
  return stringsIn(ownValues.of(file, expression, [ANY_KEY])).map((word) => {
    const written = parts.map((part) => ("value" in part ? part.value : part));
    return [
      word,
      written.find((each) => stringsIn(ownValues.of(file, each)).includes(word)) ?? expression,
    ];
  });
}

function mayBeDeclared(
  { around }: FileFacts,
  { option }: TokenKind,
  word: string,
  system?: System,
): boolean {
  if (!option) return false;
  if (system?.open.has(option) || around.mayProvide(option, word)) return true;
  return (
    around.providers.handedOn.has(word) && around.systems.some((each) => each[option].has(word))
  );
}

function adviceFor(kind: TokenKind, tokens: string[], nearest: string | undefined): string {
  if (nearest) return `Did you mean "${nearest}"?`;
  return tokens.length > 0
    ? `Use one of: ${tokens.join(", ")}.`
    : `Declare it in \`${kind.option}\`.`;
}

function* faultsOf(facts: FileFacts, setting: Setting, kind: TokenKind): Iterable<Fault> {
  const { taker, written } = setting;
  const system = taker.system && facts.around.systemAt(taker.system);
  const tokens = kind.option ? [...(system ?? BUILT_IN)[kind.option].keys()] : [...WEIGHTS];
  // A size in a strict system is `raw-size`'s to report.
  const takesCss = !(system?.isStrict && kind === COLOR);
  for (const [word, expression] of wordsOf(facts, setting)) {
    if (["", "currentColor", ...tokens].includes(word)) continue;
    const isValid = kind.isCss?.(word);
    if ((isValid && takesCss) || mayBeDeclared(facts, kind, word, system)) continue;
    const nearest = nearestName(word, tokens);
    const fault = isValid
      ? `The system is strict, and "${word}" is not one of its colours.`
      : `There is no ${kind.noun} named "${word}".`;
    yield {
      node: written,
      subject: `${kind.noun} ${word}`,
      message: `${fault} ${adviceFor(kind, tokens, nearest)}`,
      remedy: () => setTo(facts.file, { expression }, { from: word, to: nearest, isSafe: false }),
    };
  }
}

export function* unknownToken(facts: FileFacts): Iterable<Fault> {
  for (const setting of facts.settings) {
    const kind = KINDS.get(setting.prop);
    if (kind) yield* faultsOf(facts, setting, kind);
  }
}
