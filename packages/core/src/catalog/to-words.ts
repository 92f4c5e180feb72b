const ACCENTS = /[\u0300-\u036f]/g;
/** A run of capitals, a word with at most one capital, or a number: `HTML`, `File` and `5`. */
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu;

/** The lower-case words of a name, a tag or a query, in any spelling and without accents. */
export function toWords(text: string): string[] {
  const plain = text.normalize("NFD").replace(ACCENTS, "").normalize();
  return (plain.match(WORD) ?? []).map((word) => word.toLowerCase());
}
