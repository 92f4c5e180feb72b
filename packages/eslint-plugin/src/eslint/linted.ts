import { SOURCE_FILE } from "@iconlayer/scan";
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { FileFacts } from "../facts/file-facts.js";
import { ProjectFacts } from "../facts/project-facts.js";
import type { Remedy } from "../fault.js";
import { parseFailure } from "../parse-failure.js";
import type { FileRule } from "../rule-list.js";
import { CHECKS } from "../rules/index.js";
import { openProject, type OpenProject } from "./open-project.js";

export interface Report {
  start: number;
  end: number;
  message: string;
  remedy: Remedy | undefined;
}

const warned = new Set<string>();

function pathOf(filename: string, cwd: string): string {
  // ESLint calls text that has no file `<text>` or `<input>`.
  const path = resolve(cwd, /^<.*>$/.test(filename) ? "input.tsx" : filename);
  return existsSync(path) ? realpathSync(path) : path;
}

/** One text of one file, as the rules of one pass see it. */
export class Linted {
  #open: { project: OpenProject; facts: FileFacts | undefined } | undefined;

  constructor(
    readonly filename: string,
    readonly text: string,
    private readonly cwd: string,
  ) {}

  /** It never throws: an editor would then lose the findings of every other plugin too. */
  check(rule: FileRule): Report[] {
    try {
      const reports = this.#run(rule);
      if (!this.#open?.project.catchUp()) return reports;
      this.#open = undefined;
      return this.#run(rule);
    } catch (error) {
      const warning = `iconlayer/${rule} skipped ${this.filename}: ${(error as Error).message}`;
      if (!warned.has(this.filename)) process.emitWarning(warning);
      warned.add(this.filename);
      return [];
    }
  }

  #run(rule: FileRule): Report[] {
    const facts = this.#facts();
    return Array.from(facts ? CHECKS[rule](facts) : [], ({ node, message, remedy }) => ({
      start: node.start,
      end: node.end,
      message,
      remedy: remedy?.(),
    }));
  }

  #facts(): FileFacts | undefined {
    if (this.#open) return this.#open.facts;
    const path = pathOf(this.filename, this.cwd);
    if (!SOURCE_FILE.test(path)) return undefined;
    const project = openProject(path, this.cwd);
    const file = project.show(path, this.text);
    const facts = parseFailure(file) ? undefined : new FileFacts(new ProjectFacts(project), file);
    this.#open = { project, facts };
    return facts;
  }
}
