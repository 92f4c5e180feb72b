const MOST_CHARACTERS = 30_000_000;
const MOST_LEVELS = 500;
/** Each operator of `a + b + c`, and each `else if`, is a level of the tree too, but a cheaper one. */
const LONGEST_CHAIN = 2_000;
/** Shorter code cannot nest deeply enough to crash the parser, so most files need no look. */
const SHORTEST_RISK = 4_000;

/** JSX text has URLs and apostrophes, which start neither a comment nor a string. */
const SKIPPED = [
  /\\./,
  /(?<!:)\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  /(?<!\w)"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(?<!\w)'[^'\\\n]*(?:\\.[^'\\\n]*)*'/,
  /`[^`\\]*(?:\\[^][^`\\]*)*`/,
];
const OPENS = /([([{]|(?<![\w)\]<])<(?=[\w>]))/;
const CLOSES = /([)\]}]|\/>|<\/)/;
const LINKS = /([-+*%!~?.=]|\|\||&&|\belse\b)/;
/** A comma, or a word that starts a statement. */
const ENDS_CHAIN =
  /(,|[;\n](?<!(?:[-+*?:=>&|]|else)\r?\n)(?=[ \t]*(?!else\b)\w)|(?<=\})(?!else\b)\w)/;
const TOKENS = new RegExp(
  [...SKIPPED, OPENS, CLOSES, LINKS, ENDS_CHAIN].map(({ source }) => source).join("|"),
  "g",
);

const OPENER_OF: Record<string, string> = { ")": "(", "]": "[", "}": "{", "/>": "<", "</": "<" };

/** Where code first nests past the limits. It goes by tokens, since the parser would crash there. */
function findTooDeep(text: string): number | undefined {
  /** Each with the length of the chains around it. */
  const levels: { opener: string; outer: number }[] = [];
  let chain = 0;
  for (const { 1: opener, 2: closer, 3: link, 4: end, index } of text.matchAll(TOKENS)) {
    if (opener) levels.push({ opener, outer: chain });
    else if (link) chain++;
    else if (end) {
      // A `<` may have been a type's, which ends with its statement or with the brackets around it.
      while (text[index - 1] === ";" && levels.at(-1)?.opener === "<") levels.pop();
      chain = levels.at(-1)?.outer ?? 0;
    } else if (closer) {
      const at = levels.findLastIndex((level) => level.opener === OPENER_OF[closer]);
      if (at >= 0) chain = levels.splice(at)[0]!.outer;
    }
    if (levels.length > MOST_LEVELS || chain > LONGEST_CHAIN) return index;
  }
}

export const TOO_DEEP = `The code nests too deeply, past ${MOST_LEVELS} levels or ${LONGEST_CHAIN.toLocaleString("en-US")} operators in a row`;

export interface Excess {
  message: string;
  start: number;
}

/** Why a source text is not given to the parser, and where in it, if it is past a limit. */
export function findExcess(text: string): Excess | undefined {
  if (text.length > MOST_CHARACTERS) {
    return { message: `The file is larger than ${MOST_CHARACTERS / 1e6} MB`, start: 0 };
  }
  const start = text.length < SHORTEST_RISK ? undefined : findTooDeep(text);
  return start === undefined ? undefined : { message: TOO_DEEP, start };
}
