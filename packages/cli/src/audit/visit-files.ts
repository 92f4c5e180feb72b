import { FileFacts, parseFailure, ProjectFacts } from "@iconlayer/eslint-plugin/internal";
import type { Project } from "@iconlayer/scan";
import { startProgress } from "../progress.js";
import { atFile } from "../report-error.js";
import type { Line } from "./line.js";

export interface Visitor {
  /** A file that may have to do with icons. */
  file(facts: FileFacts): void;
  /** A file that cannot be read or parsed. */
  failure?(at: Line, cause: string): void;
}

/** Every file is parsed once, to see that it can be. Only those that matter to icons get a tree. */
export function visitFiles(project: Project, label: string, visitor: Visitor): void {
  const { paths } = project;
  const progress = startProgress(label, paths.length);
  const around = new ProjectFacts(project);
  const matters = around.chooseFiles();
  // Those go first, since they may need the tree of another, which is then not parsed again.
  const chosen = new Set(
    paths.filter((path) => project.file(path) && matters(project.file(path)!)),
  );

  const visit = (path: string): void => {
    const fail = (cause: string, line = 1): void => visitor.failure?.({ path, line }, cause);
    const file = project.file(path);
    if (!file) return fail(`it cannot be read (${project.unreadable.get(path)})`);
    const doesMatter = chosen.has(path);
    const failure = (doesMatter || (visitor.failure && !file.parsesCleanly)) && parseFailure(file);
    if (failure) return fail(failure.cause, failure.line);
    try {
      if (doesMatter) visitor.file(new FileFacts(around, file));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      fail("it, or a file that it imports, is nested too deeply");
    }
  };
  for (const path of new Set([...chosen, ...paths])) {
    atFile(path, () => visit(path));
    progress.tick();
  }
  progress.done();
}
