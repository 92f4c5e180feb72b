import type { ModuleFormat } from "./module-format.js";

/** A generated module, described once for both TypeScript and JavaScript. */
export interface Module {
  /** Its file's name without the extension. */
  name: string;
  statements: Statement[];
}

export type Statement =
  /** The same line in every file, such as a re-export. */
  | { both: string }
  /** A line that only types need. */
  | { types: string }
  /** A line that only running needs. */
  | { code: string }
  /** A private constant, whose arrays must keep their tuple types. */
  | { data: string; value: string }
  | { export: string; doc: string[]; type: string; value: string };

type Kind = "ts" | "js" | "d.ts";

function printStatement(statement: Statement, kind: Kind): string | false {
  if ("both" in statement) return statement.both;
  if ("types" in statement) return kind !== "js" && statement.types;
  if ("code" in statement) return kind !== "d.ts" && statement.code;
  if ("data" in statement) {
    const assertion = kind === "ts" ? " as const" : "";
    return kind !== "d.ts" && `\nconst ${statement.data} = ${statement.value}${assertion};`;
  }
  const { export: name, doc, type, value } = statement;
  if (kind === "js") return `\nexport const ${name} = ${value};`;
  const lines = doc.map((line) => ` * ${line}`.trimEnd());
  const comment = doc.length === 1 ? `/** ${doc[0]} */` : ["/**", ...lines, " */"].join("\n");
  return kind === "ts"
    ? `\n${comment}\nexport const ${name}: ${type} = ${value};`
    : `\n${comment}\nexport declare const ${name}: ${type};`;
}

/** The text of each module's file or files, by path. */
export function moduleFiles(modules: readonly Module[], format: ModuleFormat): Map<string, string> {
  const kinds: Kind[] = format === "js" ? ["js", "d.ts"] : ["ts"];
  const files = new Map<string, string>();
  for (const { name, statements } of modules) {
    for (const kind of kinds) {
      const lines = statements.map((statement) => printStatement(statement, kind));
      files.set(`${name}.${kind}`, `${lines.filter(Boolean).join("\n")}\n`);
    }
  }
  return files;
}
