/** The lower-case words of a name, a tag or a query, in any spelling and without accents. */
export function toWords(text: string): string[] {
  return (
    text
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .normalize()
      .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu) ?? []
  ).map((word) => word.toLowerCase());
}
