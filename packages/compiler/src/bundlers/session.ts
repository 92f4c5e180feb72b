import { IMPORTING_FILE } from "@iconlayer/scan";
import { resolve } from "node:path";
import { Compiler, sourcePath, type CompilerOptions, type Transformed } from "../compiler.js";
import type { Options } from "../options.js";
import { createReport } from "../output/create-report.js";
import { publishReport } from "../output/publish-report.js";
import type { Target } from "../output/target.js";
import type { Plan } from "../plan/plan.js";
import { LAYER } from "../plan/survey.js";
import { findForeign, type Probe } from "./find-foreign.js";

/** What a bundler's own configuration says. */
export type Setup = Omit<CompilerOptions, keyof Options> &
  Pick<Options, "exclude"> & { root: string };

interface Served {
  id: string;
  code: string | undefined;
  plan: Plan;
  again(): string | undefined;
}

/** One plugin instance: its compiler, and what it has handed to the bundler. */
export class Session {
  #compiler?: Compiler;
  #setup: Setup = { root: process.cwd() };
  readonly #served = new Map<string, Served>();
  #reported?: Plan;

  constructor(readonly options: Options) {}

  configure(setup: Setup): void {
    if (JSON.stringify(setup) !== JSON.stringify(this.#setup)) this.#compiler = undefined;
    this.#setup = setup;
  }

  /** The user's options, over what the bundler says. */
  get settings(): CompilerOptions {
    const { options } = this;
    return {
      ...options,
      ...this.#setup,
      // The bundler's own lines are relative to its root.
      exclude: [...((!options.root && this.#setup.exclude) || []), ...(options.exclude ?? [])],
      tests: this.#setup.tests || !!process.env.STORYBOOK,
      root: resolve(this.#setup.root, options.root ?? "."),
    };
  }

  get compiler(): Compiler {
    return (this.#compiler ??= new Compiler(this.settings));
  }

  quietFiles(): string[] {
    return this.compiler.quietFiles();
  }

  /** Asks the bundler which packages it leaves to others. */
  async probe(resolve: Probe, isLibrary = false): Promise<void> {
    const foreign = await findForeign(this.compiler.graph, resolve);
    this.compiler.learn({ foreign, library: isLibrary || foreign.includes(LAYER) });
  }

  /** Catches up with the disk, if it has been read before. */
  refresh(): boolean {
    return this.#compiler?.refresh() ?? false;
  }

  /** Whether a change to a file can change the plan. */
  mayMatter(path: string): boolean {
    return IMPORTING_FILE.test(path) || path.endsWith(".gitignore");
  }

  wants(id: string): boolean {
    const path = sourcePath(id);
    return !!path && this.compiler.wants(path);
  }

  transform(code: string, id: string, target: Target): Transformed {
    const run = (): Transformed => this.compiler.transform(code, sourcePath(id)!, target);
    const result = run();
    this.#remember(id, target.environment ?? "", result.output?.code, () => run().output?.code);
    return result;
  }

  load(module: string, id: string, target: Target): string {
    const run = (): string => this.compiler.writtenModule(module, target);
    const code = run();
    this.#remember(id, target.environment ?? "", code, run);
    return code;
  }

  /** Drops what was served for a file that is being read again anyway. */
  forget(path: string): void {
    for (const [key, { id }] of this.#served) if (sourcePath(id) === path) this.#served.delete(key);
  }

  /** The modules whose code would now be different. Each is named once. */
  takeStale(): string[] {
    const { plan } = this.compiler;
    const stale = new Set<string>();
    for (const [key, served] of this.#served) {
      if (served.plan === plan) continue;
      served.plan = plan;
      if (served.again() === served.code) continue;
      stale.add(served.id);
      this.#served.delete(key);
    }
    return [...stale];
  }

  startBuild(): void {
    this.#served.clear();
    this.#compiler?.unseal();
    this.refresh();
  }

  /** Fails a build whose icons would be wrong, since a file came to light after they were written. */
  endBuild(): void {
    const [stale] = this.takeStale();
    const late = this.compiler.graph.adopted.at(-1);
    if (stale && late) {
      throw new Error(
        `[iconlayer] ${late} uses icons, but the scan of ${this.compiler.options.root} did not find it, and other icons were already compiled without it. Set the \`root\` option to a folder that holds it, or stop ignoring it.`,
      );
    }
    this.report();
  }

  report(): void {
    if (this.#reported === this.compiler.plan) return;
    this.#reported = this.compiler.plan;
    publishReport(this.settings, () => createReport(this.compiler.plan));
  }

  #remember(
    id: string,
    environment: string,
    code: string | undefined,
    again: Served["again"],
  ): void {
    this.#served.set(`${environment}\0${id}`, { id, code, again, plan: this.compiler.plan });
  }
}
