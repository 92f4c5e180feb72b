import {
  SOURCE_FILE,
  walk,
  type Mention,
  type Project,
  type SourceFile,
  type Syntax,
} from "@iconlayer/scan";

/** What can make an element or a system, or render one. */
export type Call = Syntax.CallExpression | Syntax.NewExpression | Syntax.JSXOpeningElement;

// It depends on one version of one file, so it outlives every edit elsewhere.
const callsByFile = new WeakMap<SourceFile, Call[]>();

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
export const filesMentioning = (project: Project, word: Mention): SourceFile[] =>
  project.links
    .mentioning(word)
    .filter(({ path }) => SOURCE_FILE.test(path))
    // Asking the project tells an editor that its answer rests on the file.
    .flatMap(({ path }) => project.file(path) ?? []);
