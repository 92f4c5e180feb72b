import { Project, type DiskCache, type ProjectOptions } from "@iconlayer/scan";
import { realpathSync, statSync } from "node:fs";
import type { CollectOptions } from "../collect/context.js";
import { PRODUCTION, type BuildPlan, type Mode } from "../decide/build-plan.js";
import type { Options } from "../options.js";
import { planBuild, type Planner } from "../plan-build.js";
import { NO_ANSWERS, type Answers } from "./ask-bundler.js";
import { findAssumptions, type Assumptions } from "./assumptions.js";
import { openCache } from "./open-cache.js";
import { recall, remember, type Results } from "./plan-cache.js";

export type CompilerOptions = Options & ProjectOptions & Pick<CollectOptions, "skipsInstalled">;

/** The plans of one project, made anew when it changes. It knows no bundler. */
export class Compiler {
  readonly options: CompilerOptions;
  readonly #cache: DiskCache;
  #project: Project | undefined;
  #planner: Planner | undefined;
  #results: Results = { answers: NO_ANSWERS, plans: {} };
  /** Counts the states of the project. */
  version = 0;

  constructor(options: CompilerOptions) {
    if (!statSync(options.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`[iconlayer] The root, ${options.root}, is not a folder. Correct \`root\`.`);
    }
    this.options = { ...options, root: realpathSync(options.root) };
    this.#cache = openCache(options.root);
  }

  /** It is not read while the plans come from the cache. */
  get project(): Project {
    return (this.#project ??= this.#told(new Project(this.options)));
  }

  /** Takes the plans of an earlier process, if the project is still the same. */
  recall(): void {
    if (!this.#project) this.#results = recall(this.#cache, this.options) ?? this.#results;
  }

  /** Keeps the plans for a later process. */
  remember(): void {
    if (!this.#project) return;
    void this.assumptions;
    remember(this.#cache, this.options, this.#project, this.#results);
  }

  plan(mode: Mode = PRODUCTION): BuildPlan {
    return (this.#results.plans[JSON.stringify(mode)] ??= this.#analyse()(mode));
  }

  get assumptions(): Assumptions {
    if (!this.#results.assumptions) this.#analyse();
    return (this.#results.assumptions ??= findAssumptions(this.project));
  }

  get answers(): Answers {
    return this.#results.answers;
  }

  /** Takes in what the bundler has said, and says whether that is news. */
  learn(answers: Answers): boolean {
    if (JSON.stringify(answers) === JSON.stringify(this.answers)) return false;
    this.#results.answers = answers;
    this.change((project) => this.#told(project));
    return true;
  }

  /** Catches up with the disk, and says whether anything had changed. */
  refresh(): boolean {
    const isChanged = this.#project?.refresh() ?? !!this.#results.assumptions;
    if (isChanged) this.change(() => {});
    return isChanged;
  }

  /** The file at a path as the plans know it, if the project has been read. */
  known(path: string): ReturnType<Project["file"]> {
    return this.#project?.opened.get(path);
  }

  /** Changes what is known of the project, which means a new plan. */
  change(apply: (project: Project) => void): void {
    apply(this.project);
    this.#planner = undefined;
    this.#results = { answers: this.answers, plans: {} };
    this.version++;
  }

  #analyse(): Planner {
    const { foreign } = this.answers;
    return (this.#planner ??= planBuild(this.project, {
      ...this.options,
      foreign,
      cache: this.#cache,
    }));
  }

  #told(project: Project): Project {
    const { links, library } = this.answers;
    project.configure({ library: library || this.options.library });
    for (const { specifier, importer, target } of links) project.tell(specifier, importer, target);
    return project;
  }
}
