import { existsSync, readFileSync } from "node:fs";
import { parseSync, type Program } from "oxc-parser";

const known = new Map<string, Map<string, string>>();

function declaredName(statement: Program["body"][number]): string | undefined {
  const declaration =
    statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (declaration?.type !== "VariableDeclaration") return undefined;
  const { id } = declaration.declarations[0]!;
  return id.type === "Identifier" ? id.name : undefined;
}

function readNotes(file: string): Map<string, string> {
  const notes = new Map<string, string>();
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
    const name = declaredName(statement);
    const note = name && noteAbove(statement.start);
    if (name && note !== undefined) notes.set(name, note);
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

/** The `@deprecated` note, which may be empty, of each export of a declaration file that has one. */
export function readDeprecations(file: string): ReadonlyMap<string, string> {
  if (!known.has(file)) known.set(file, readNotes(file));
  return known.get(file)!;
}
