import type { IconNotes } from "./create-name-search.js";

function isNote(note: unknown): boolean {
  if (typeof note !== "object" || Array.isArray(note)) return note === undefined;
  const { usage, keywords = [] } = (note ?? {}) as Record<string, unknown>;
  const hasWords = Array.isArray(keywords) && keywords.every((word) => typeof word === "string");
  return hasWords && (usage === undefined || typeof usage === "string");
}

/**
 * MDX has no types, so a wrong note gets this far, and throws. Returns the keys that are not names,
 * which a rename leaves behind.
 */
export function checkNotes(notes: IconNotes | undefined, names: readonly string[]): string[] {
  const entries = Object.entries(notes ?? {});
  const [wrong] = entries.find(([, note]) => !isNote(note)) ?? [];
  if (wrong !== undefined) {
    throw new TypeError(
      `IconGallery cannot read the note for "${wrong}". Write it as { usage: "When to use it.", keywords: ["word"] }.`,
    );
  }
  const known = new Set(names);
  return entries.map(([name]) => name).filter((name) => !known.has(name));
}
