import { walk, type Mention, type Project, type SourceFile, type Syntax } from "@iconlayer/scan";

/** What can make an element or a system, or render one. */
export type Call = Syntax.CallExpression | Syntax.NewExpression | Syntax.JSXOpeningElement;

// Both depend on one version of one file, so they outlive every edit elsewhere.
const callsByFile = new WeakMap<SourceFile, Call[]>();
const answers = new Map<Mention, WeakMap<SourceFile, boolean>>();

/** A file's calls and opening tags, in order. */
export function callsIn(file: SourceFile): Call[] {
  let calls = callsByFile.get(file);
  if (calls) return calls;
  callsByFile.set(file, (calls = []));
  walk(file.program, (node) => {
    const { type } = node;
    if (type === "CallExpression" || type === "NewExpression" || type === "JSXOpeningElement") {
      calls.push(node);
    }
  });
  return calls;
}

/** The team's files, and those of installed systems, whose text has a word. */
export function filesMentioning(project: Project, word: Mention): SourceFile[] {
  const known = answers.get(word) ?? new WeakMap<SourceFile, boolean>();
  answers.set(word, known);
  const found: SourceFile[] = [];
  for (const file of project.links.files.values()) {
    if (!known.has(file)) known.set(file, project.follows(file.path) && file.mentions(word));
    // Asking the project tells an editor that its answer depends on the file.
    if (known.get(file)) found.push(project.file(file.path) ?? file);
  }
  return found;
}
