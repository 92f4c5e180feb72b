import type { Context } from "../context.js";

/** Each entity's name and its text, which may hold more references. */
export type Entities = Map<string, string>;

/** What XML forbids. Refusing these keeps SCOPE out of every value. */
// eslint-disable-next-line no-control-regex -- They are what is looked for.
export const CONTROL_CHARACTER = /[\0-\b\v\f\x0e-\x1f]/;

const LAST_CODE_POINT = 0x10ffff;

/** A reference, or a bare ampersand, which is an error. */
const REFERENCE = /&(#?)(?:([\w.-]+);)?/g;

export const predefinedEntities = (): Entities =>
  new Map(Object.entries({ lt: "<", gt: ">", amp: "&#38;", quot: '"', apos: "'" }));

/** The character of `&#65;` or `&#x41;`, if XML allows it. */
function toCharacter(digits: string): string | undefined {
  const code = Number(`0${digits}`);
  const character = code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
  return character && !CONTROL_CHARACTER.test(character) ? character : undefined;
}

/** Replaces the references in a piece of the file that starts at `start`. */
export function expandEntities(
  piece: string,
  start: number,
  entities: Entities,
  context: Context,
): string {
  const expand = (text: string, depth: number): string =>
    text.replace(REFERENCE, (reference, isNumeric: string, name = "", offset: number) => {
      if (depth === 0) context.offset = start + offset;
      const found = isNumeric ? toCharacter(name) : entities.get(name);
      if (found === undefined) throw context.error("malformed", `Unknown entity ${reference}`);
      context.spend(found, depth);
      return isNumeric ? found : expand(found, depth + 1);
    });
  return expand(piece, 0);
}
