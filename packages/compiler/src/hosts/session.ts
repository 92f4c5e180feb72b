import {
  IMPORTING_FILE,
  isDependency,
  isIconlayer,
  isOnDisk,
  SourceFile,
  TEST_FILE,
} from "@iconlayer/scan";
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { aliasedLibraries } from "../collect/aliased-libraries.js";
import type { BuildPlan, Mode } from "../decide/build-plan.js";
import type { Output } from "../emit/apply-edits.js";
import { printModule } from "../emit/print-module.js";
import { PARTS_FILE, removeParts, rewriteFile } from "../emit/rewrite-file.js";
import type { Target } from "../emit/target.js";
import type { Options } from "../options.js";
import { askBundler, type Probe } from "./ask-bundler.js";
import { checkLinks, stillHolds, type ModuleGraph } from "./check-links.js";
import { Compiler, type CompilerOptions } from "./compiler.js";
import { publishReport } from "./publish-report.js";
import { Served } from "./served.js";
import { sourcePath } from "./source-path.js";

/** What a bundler's own configuration says. */
export type Setup = Omit<CompilerOptions, keyof Options> &
  Pick<Options, "exclude"> & { root: string };

/** One of the builds that a bundler makes, such as the browser's. */
export interface Environment extends Target {
  mode: Mode;
  /** `false` where the bundler would throw a source map away. */
  sourceMap?: boolean;
  /** A server may load some packages from the disk, so it has the whole runtime. */
  keepsParts?: boolean;
}

/** An answer may lead to files that raise new questions. */
const MAX_ROUNDS = 5;

/** One plugin instance: its compiler, and what it has handed to the bundler. */
export class Session {
  readonly served = new Served();
  #compiler: Compiler | undefined;
  #setup: Setup = { root: process.cwd() };
  /** For each mode, the plan under which a final build began to be written. */
  readonly #first = new Map<string, { plan: BuildPlan; version: number; files: Set<string> }>();
  #read?: { list: string[]; files: Set<string> };
  #late: string | undefined;
  #reported: BuildPlan | undefined;

  constructor(readonly options: Options) {}

  configure(setup: Setup): void {
    if (JSON.stringify(setup) !== JSON.stringify(this.#setup)) this.#compiler = undefined;
    this.#setup = setup;
  }

  /** Its options are the user's, over what the bundler says. */
  get compiler(): Compiler {
    const { options } = this;
    return (this.#compiler ??= new Compiler({
      ...options,
      ...this.#setup,
      // The bundler's own lines are relative to its root.
      exclude: [...((!options.root && this.#setup.exclude) || []), ...(options.exclude ?? [])],
      tests: this.#setup.tests || !!process.env.STORYBOOK,
      root: resolve(this.#setup.root, options.root ?? "."),
    }));
  }

  /** Asks the bundler where the imports lead that the plan rests on. */
  async probe(probe: Probe, isLibrary = false): Promise<void> {
    const { compiler } = this;
    const { keptWhole } = aliasedLibraries(compiler.options.alias);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const { foreign, links, library } = await askBundler(
        compiler.assumptions.questions,
        probe,
        keptWhole,
      );
      const all = [...compiler.answers.links, ...links];
      const isNews = compiler.learn({ foreign, links: all, library: library || isLibrary });
      if (!isNews || links.length === 0) return;
    }
  }

  /** Whether `transform` may change a module, or has to learn of it. */
  wants(id: string, mode: Mode): boolean {
    const path = sourcePath(id);
    if (!path || isIconlayer(path)) return !!path && PARTS_FILE.test(path) && mode.isFinal;
    return path in this.#planFor(mode).files || (!isDependency(path) && !this.#files.has(path));
  }

  transform(code: string, id: string, environment: Environment): Output | undefined {
    const given = sourcePath(id)!;
    const { mode } = environment;
    if (PARTS_FILE.test(given)) {
      return environment.keepsParts ? undefined : removeParts(this.#commit(mode), given, code);
    }
    const file = this.#fileFor(code, given);
    const plan = this.#commit(mode);
    const filePlan = plan.files[file.path];
    this.served.note(id, mode, (each) => each.files[file.path], filePlan);
    return filePlan && rewriteFile(filePlan, file, code, this.served.issuing(plan, environment));
  }

  /** Notes a module that `wants` passed over, which a later plan may want. */
  skip(id: string, mode: Mode): void {
    const path = !mode.isFinal && sourcePath(id);
    if (path) this.served.note(id, mode, (each) => each.files[path], undefined);
  }

  load(module: string, id: string, environment: Environment): string {
    const { mode } = environment;
    const [current, issuer] = [this.#commit(mode), this.served.issuerOf(module, mode)];
    // A final build keeps to what it began with. A page that has not yet updated may want an old module.
    const plan = issuer && (mode.isFinal || !(module in current.modules)) ? issuer : current;
    this.served.note(id, mode, (each) => each.modules[module], plan.modules[module]);
    const code = printModule(plan, module, this.served.issuing(plan, environment));
    if (code !== undefined) return code;
    throw new Error(
      `[iconlayer] No file uses the icon ${module} any more. Clear the bundler's cache.`,
    );
  }

  /** Catches up with a change to a file, and gives the modules whose code would now be different. */
  update(path: string): string[] {
    if (!IMPORTING_FILE.test(path) && !path.endsWith(".gitignore")) return [];
    this.#compiler?.refresh();
    return this.served.takeStale(path, (mode) => this.compiler.plan(mode));
  }

  startBuild(): void {
    this.served.clear();
    this.#first.clear();
    this.#compiler?.refresh();
  }

  /** Fails a build whose icons would be wrong, since some code came to light after they were written. */
  endBuild(mode: Mode, graph?: ModuleGraph): void {
    const { compiler } = this;
    const first = this.#first.get(JSON.stringify(mode));
    const late = (first && graph && checkLinks(compiler, graph)) ?? this.#late;
    if (first && late && !stillHolds(first.plan, this.#planFor(mode), first.files)) {
      throw new Error(
        `[iconlayer] ${late} changes which icons are drawn, but the scan of ${compiler.options.root} did not find it, and other icons were already compiled without it. Set the \`root\` option to a folder that holds it, stop ignoring it, or write the import out in a file that is there. If it only asks for a weight, add that to \`keepWeights\`.`,
      );
    }
    this.report(mode);
  }

  /** A build that is still being edited reports on production. A server's does not replace the browser's. */
  report(mode: Mode): void {
    const isDraft = !mode.isFinal && mode.isBundled && !!this.options.report;
    const plan = this.compiler.plan(isDraft ? undefined : mode);
    if (this.#reported === plan || (this.#reported && !mode.isBundled)) return;
    this.#reported = plan;
    publishReport(this.compiler.options, plan);
  }

  get #files(): Set<string> {
    const list = this.compiler.assumptions.files;
    if (this.#read?.list !== list) this.#read = { list, files: new Set(list) };
    return this.#read.files;
  }

  #planFor(mode: Mode): BuildPlan {
    const first = this.#first.get(JSON.stringify(mode));
    const isLate = first && first.version !== this.compiler.version;
    return this.compiler.plan(isLate ? { ...mode, isLate } : mode);
  }

  /** The plan to write by. */
  #commit(mode: Mode): BuildPlan {
    const plan = this.#planFor(mode);
    if (mode.isFinal && !this.#first.has(JSON.stringify(mode))) {
      this.#first.set(JSON.stringify(mode), {
        plan,
        version: this.compiler.version,
        files: this.#files,
      });
    }
    return plan;
  }

  #fileFor(code: string, given: string): SourceFile {
    const { compiler } = this;
    // A bundler may keep the links in a path.
    const exists = this.#files.has(given) || existsSync(given);
    const path = exists && !this.#files.has(given) ? realpathSync(given) : given;
    const file = new SourceFile(path, code);
    // Planning again for each of many generated files would take quadratic time.
    if (!this.#files.has(path) && file.specifiers.size > 0 && !isDependency(path)) {
      this.#late = path;
      compiler.change((project) => {
        project.adopt(path, exists ? undefined : code);
        if (TEST_FILE.test(path)) project.configure({ tests: true });
      });
    }
    const known = compiler.known(path);
    if (known && known.text !== file.text && isOnDisk(file)) compiler.refresh();
    return known?.text === file.text ? known : file;
  }
}
