/** Signs that tell names apart, as in `c`, `c++` and `c#`. */
const SPOKEN: Record<string, string> = { "+": "plus", "#": "sharp", "&": "and", "@": "at" };

const codePoint = (sign: string): string => `u${sign.codePointAt(0)!.toString(16)}`;

/** The lower-case words of a file's or an export's name. Digits stay in their word: `3d`, `h1`. */
export function splitName(text: string): string[] {
  const words = text
    .normalize("NFKD")
    // In other scripts a mark is part of the letter.
    .replace(/(?<=\p{Script=Latin})\p{M}+|\p{Variation_Selector}|['’]/gu, "")
    .normalize()
    .replace(/[+#&@]/g, (sign) => ` ${SPOKEN[sign]} `)
    .replace(/\p{So}/gu, (sign) => ` ${codePoint(sign)} `)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, " ")
    .toLowerCase()
    .match(/(?:(?=\p{ID_Continue})[\p{L}\p{N}\p{M}])+/gu);
  return words ?? [...text.trim()].map(codePoint);
}

/** The export for a kebab-case name. It starts with a capital, so it is never a reserved word. */
export function toIdentifier(name: string): string {
  const joined = name
    // Keeps `grid-1-2` apart from `grid-12`.
    .replace(/(?<=\d)-(?=\d)/g, "_")
    .replace(/(?:^|-)(.)/gu, (_, first: string) => first.toUpperCase());
  return /^\p{ID_Start}/u.test(joined) ? joined : `Icon${joined}`;
}

export const toKebab = (text: string): string => splitName(text).join("-");
