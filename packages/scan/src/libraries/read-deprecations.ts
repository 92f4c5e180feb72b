import { existsSync, readFileSync } from "node:fs";
import { parseSync } from "oxc-parser";

const known = new Map<string, Map<string, string>>();

/** The `@deprecated` note, which may be empty, of each export of a declaration file that has one. */
export function readDeprecations(file: string): ReadonlyMap<string, string> {
  let notes = known.get(file);
  if (notes) return notes;
  known.set(file, (notes = new Map()));
  const whole = existsSync(file) ? readFileSync(file, "utf8") : "";
  // Tabler's 8 MB take half a second to parse, and it deprecates only namespaces.
  const afterNotes = whole.matchAll(/@deprecated[^]*?\*\/\s*(declare namespace)?/g);
  if ([...afterNotes].every(([, namespace]) => namespace)) return notes;

  // Nine tenths of Lucide's file is other comments, which are slow to hand over from the parser.
  const text = whole.replace(/^\/\*\*[^]*?\*\//gm, (each) =>
    each.includes("@deprecated") ? each : "",
  );
  const { program, comments } = parseSync(file, text);
  const noted = comments.filter(({ value }) => value.includes("@deprecated"));
  const noteAbove = (start: number): string | undefined =>
    noted
      .find(({ end }) => end <= start && start - end < 80 && !text.slice(end, start).trim())
      ?.value.match(/@deprecated([^\n]*)/)![1]!
      .trim();

  for (const statement of program.body) {
    const declaration =
      statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (declaration?.type !== "VariableDeclaration") continue;
    const note = noteAbove(statement.start);
    const { id } = declaration.declarations[0]!;
    if (note !== undefined && id.type === "Identifier") notes.set(id.name, note);
  }
  for (const statement of program.body) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    for (const { local, exported, start } of statement.specifiers) {
      if (local.type !== "Identifier" || exported.type !== "Identifier") continue;
      const note = noteAbove(start) ?? notes.get(local.name);
      if (note !== undefined) notes.set(exported.name, note);
    }
  }
  return notes;
}
