import {
  isOnDisk,
  Project,
  type DiskCache,
  type ProjectOptions,
  classifySpecifier,
  LIBRARIES,
  SOURCE_FILE,
  isIconlayer,
  isLayerSpecifier,
  isDependency,
  SourceFile,
} from "@iconlayer/scan";
import { createHash } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, normalize } from "node:path";
import { openCache } from "./cache/open-cache.js";
import type { Options } from "./options.js";
import { applyEdits, type Output } from "./output/apply-edits.js";
import { describePlan } from "./output/describe-plan.js";
import { rewriteFile } from "./output/rewrite-file.js";
import type { Target } from "./output/target.js";
import { WrittenModules } from "./output/written-modules.js";
import { ownManifest } from "./own-package.js";
import { filesBehind } from "./plan/files-behind.js";
import { Plan, type PlanOptions } from "./plan/plan.js";
import { LAYER } from "./plan/survey.js";

export type CompilerOptions = Options & ProjectOptions & Pick<PlanOptions, "foreign">;

export interface Transformed {
  /** Undefined if the file stays as it is. */
  output?: Output;
  /** The other files whose text decided it. Undefined if any file of the project may have. */
  dependencies?: string[] | undefined;
}

/** What only the running bundler can tell. */
export type Sharing = Pick<CompilerOptions, "library" | "foreign">;

/** Nearly every file that needs a change has this in it, which a bundler can test natively. */
export const MENTIONS_ICONS = new RegExp(
  [
    "icon",
    "<svg",
    ...LIBRARIES.map((library) => library.package).filter((name) => !/icon/.test(name)),
  ].join("|"),
  "i",
);

/** The path of a module that is one of the team's source files. */
export function sourcePath(id: string): string | undefined {
  const [path = "", query = ""] = id.split("?");
  const isAsset = /(^|&)(raw|url|worker|sharedworker)(&|$)/.test(query);
  return SOURCE_FILE.test(path) &&
    isAbsolute(path) &&
    !isDependency(path) &&
    !isIconlayer(path) &&
    !isAsset
    ? normalize(path)
    : undefined;
}

/** One project, and what becomes of its files. It knows no bundler. */
export class Compiler {
  readonly graph: Project;
  readonly #cache: DiskCache;
  #modules: WrittenModules | undefined;
  /** The plan under which each module was last named, for a page that has not yet updated. */
  readonly #issued = new Map<string, WrittenModules>();
  #sealed: Set<string> | undefined;

  constructor(readonly options: CompilerOptions) {
    if (!statSync(options.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`[iconlayer] The root, ${options.root}, is not a folder. Correct \`root\`.`);
    }
    this.graph = new Project({ ...options, root: realpathSync(options.root) });
    this.#cache = openCache(options.root);
  }

  get modules(): WrittenModules {
    return (this.#modules ??= new WrittenModules(
      new Plan(this.graph, { ...this.options, sealed: this.#sealed, cache: this.#cache }),
    ));
  }

  get plan(): Plan {
    return this.modules.plan;
  }

  /** Catches up with the disk, and says whether anything had changed. */
  refresh(): boolean {
    const changed = this.graph.refresh();
    if (changed) this.#modules = undefined;
    return changed;
  }

  learn({ library = false, foreign = [] }: Sharing): void {
    const { options } = this;
    if (library === (options.library ?? false) && `${foreign}` === `${options.foreign ?? []}`)
      return;
    for (const each of [options, this.graph.options]) Object.assign(each, { library, foreign });
    this.#modules = undefined;
  }

  /** Begins another build, in which the files that came late to the last are known in time. */
  unseal(): void {
    if (this.#sealed && this.#sealed.size !== this.graph.links.files.size)
      this.#modules = undefined;
    this.#sealed = undefined;
  }

  /** Whether `transform` may change a file, or has to learn of it. */
  wants(path: string): boolean {
    const file = this.graph.links.files.get(path);
    if (!file) return true;
    const importsIcons = [...file.specifiers].some(
      (specifier) => isLayerSpecifier(specifier) || classifySpecifier(specifier),
    );
    // It may hold a component of the team's that is given to `<Icon>`.
    const drawsSvg = file.text.includes("<svg") && this.graph.links.byPackage.has(LAYER);
    return importsIcons || drawsSvg || this.plan.replacesIn(file) > 0;
  }

  /** The files to change that `MENTIONS_ICONS` misses. */
  quietFiles(): string[] {
    return [...this.graph.links.files.values()]
      .filter((file) => this.plan.replacesIn(file) && !MENTIONS_ICONS.test(file.text))
      .map(({ path }) => path);
  }

  transform(code: string, path: string, target: Target): Transformed {
    const file = this.#fileFor(code, path);
    if (!this.wants(file.path) || !this.plan.canRewrite(file)) return { dependencies: [] };
    if (target.lean) this.#sealed ??= new Set(this.graph.links.files.keys());
    const { modules } = this;
    const moduleSpecifier = (id: string): string => {
      this.#issued.set(id, modules);
      return target.moduleSpecifier(id);
    };
    const { edits, dependsOnProject } = rewriteFile(modules, file, {
      ...this.#underAliases(target),
      moduleSpecifier,
    });
    return {
      ...(edits.list.length + edits.appended.length > 0 && {
        output: applyEdits(edits, code, target.isTypeChecked),
      }),
      dependencies: dependsOnProject ? undefined : filesBehind(this.plan, file),
    };
  }

  /** The code of the module that `target.moduleSpecifier(id)` names. */
  writtenModule(id: string, given: Target): string {
    const target = this.#underAliases(given);
    const code =
      this.modules.print(id, target) ??
      this.#issued.get(id)?.print(id, target) ??
      (this.refresh() ? this.modules.print(id, target) : undefined);
    if (code !== undefined) return code;
    throw new Error(`[iconlayer] No file uses the icon ${id} any more. Clear the bundler's cache.`);
  }

  /** Changes when an edit to one file changes what becomes of another, and otherwise seldom. */
  fingerprint(lean: boolean): string {
    // A cache outlives an upgrade, which may read or derive the same icons differently.
    const facts = [ownManifest(), this.options, describePlan(this.plan, lean)];
    return createHash("sha256").update(JSON.stringify(facts)).digest("hex");
  }

  #underAliases(target: Target): Target {
    const { keptWhole } = this.plan.aliased;
    return { ...target, keepsRoot: (name) => keptWhole.has(name) || !!target.keepsRoot?.(name) };
  }

  #fileFor(code: string, path: string): SourceFile {
    const { graph } = this;
    if (!graph.links.files.has(path)) {
      // A bundler may keep the links in a path.
      const exists = existsSync(path);
      if (exists) path = realpathSync(path);
      if (!graph.links.files.has(path)) this.adopt(path, exists ? undefined : code);
    }
    const given = new SourceFile(path, code);
    if (graph.links.files.get(path)?.text !== given.text && isOnDisk(given)) this.refresh();
    const known = graph.links.files.get(path);
    return known?.text === given.text ? known : given;
  }

  /** Counts a file that the scan did not find. One with a text is not on the disk. */
  adopt(path: string, text?: string): void {
    const { graph } = this;
    const known = graph.links.files.size;
    graph.adopt(path, text);
    // Planning again for each of many generated files would take quadratic time.
    const isInert = (file: SourceFile): boolean => file.specifiers.size === 0;
    const file = graph.links.files.get(path);
    if (graph.links.files.size > known + 1 || (file && !isInert(file))) this.#modules = undefined;
  }
}
