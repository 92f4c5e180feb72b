import {
  isOnDisk,
  SourceGraph,
  type GraphOptions,
  classifySpecifier,
  findPackage,
  SOURCE_FILE,
  isIconlayer,
  isLayerSpecifier,
  isDependency,
  SourceFile,
} from "@iconlayer/scan";
import { createHash } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, normalize } from "node:path";
import type { Options } from "./options.js";
import { applyEdits, type Output } from "./output/apply-edits.js";
import { printGlyph, printGlyphModule } from "./output/print-glyph.js";
import { rewriteFile, type Target } from "./output/rewrite-file.js";
import { isRewritable, Plan, type PlannedGlyph } from "./plan/plan.js";

export type CompilerOptions = Options & GraphOptions;

export interface Transformed {
  /** Undefined if the file stays as it is. */
  output?: Output;
  /** The other files whose text decided it. Undefined if any file of the project may have. */
  dependencies?: string[] | undefined;
}

/** Nearly every file that needs a change has this in it, which a bundler can test natively. */
export const MENTIONS_ICONS = /icon|lucide/i;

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
  readonly graph: SourceGraph;
  #plan: Plan | undefined;
  /** Glyphs of earlier plans, which a page that has not yet updated may still ask for. */
  readonly #issued = new Map<string, [Plan, PlannedGlyph]>();

  constructor(readonly options: CompilerOptions) {
    if (!statSync(options.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`[iconlayer] The root, ${options.root}, is not a folder. Correct \`root\`.`);
    }
    this.graph = new SourceGraph({ ...options, root: realpathSync(options.root) });
  }

  get plan(): Plan {
    return (this.#plan ??= new Plan(this.graph, this.options));
  }

  /** Catches up with the disk, and says whether anything had changed. */
  refresh(): boolean {
    const changed = this.graph.refresh();
    if (changed) this.#plan = undefined;
    return changed;
  }

  /** Whether `transform` may change a file, or has to learn of it. */
  wants(path: string): boolean {
    const file = this.graph.files.get(path);
    if (!file || this.plan.replacesIn(file)) return true;
    return [...this.graph.specifiersOf(file)].some(
      (specifier) => isLayerSpecifier(specifier) || classifySpecifier(specifier),
    );
  }

  /** The files to change that `MENTIONS_ICONS` misses. */
  quietFiles(): string[] {
    return [...this.graph.files.values()]
      .filter((file) => this.plan.replacesIn(file) && !MENTIONS_ICONS.test(file.text))
      .map(({ path }) => path);
  }

  transform(code: string, path: string, target: Target): Transformed {
    const file = this.#fileFor(code, path);
    if (!this.wants(file.path) || !isRewritable(file)) return { dependencies: [] };
    const { plan } = this;
    const { edits, dependsOnProject } = rewriteFile(plan, file, target);
    for (const { glyph } of plan.replacementsIn(file)) {
      if (glyph.artwork.id) this.#issued.set(glyph.artwork.id, [plan, glyph]);
    }
    return {
      ...(edits.list.length > 0 && { output: applyEdits(edits, code, target.isTypeChecked) }),
      dependencies: dependsOnProject || target.lean ? undefined : this.#dependenciesOf(file),
    };
  }

  /** The code of the module that `target.glyphSpecifier(id)` names. */
  glyphModule(id: string, target: Target): string {
    if (!this.plan.glyphs.has(id) && !this.#issued.has(id)) this.refresh();
    const current = this.plan.glyphs.get(id);
    const [plan, glyph] = current ? [this.plan, current] : (this.#issued.get(id) ?? []);
    if (!plan || !glyph) {
      throw new Error(
        `[iconlayer] No file uses the icon ${id} any more. Clear the bundler's cache.`,
      );
    }
    return printGlyphModule(
      plan,
      glyph,
      target.development,
      target.lean ? target.glyphSpecifier : undefined,
    );
  }

  /** Changes when an edit to one file changes what becomes of another, and otherwise seldom. */
  fingerprint(lean: boolean): string {
    const { plan } = this;
    // A cache outlives an upgrade, which may read or derive the same icons differently.
    const manifest: unknown = createRequire(import.meta.url)("@iconlayer/compiler/package.json");
    const hash = createHash("sha256").update(JSON.stringify([manifest, this.options]));
    for (const glyph of plan.glyphs.values()) {
      const { artwork, demand } = glyph;
      // A build loads every icon anyway, so it can go by the drawings themselves.
      if (lean && artwork.read()) hash.update(printGlyph(plan, glyph, false));
      hash.update(
        `${artwork.id} ${[...demand.weights.keys()].sort()} ${[...demand.derives].sort()}\n`,
      );
    }
    for (const file of this.graph.files.values()) {
      if (plan.replacesIn(file)) hash.update(`${file.path} ${plan.replacesIn(file)}\n`);
    }
    if (lean) hash.update(plan.survey.imports.map((each) => !plan.obstacleTo(each)).join());
    return hash.update([...plan.dependents.keys()].join()).digest("hex");
  }

  /** The files that a file's names were followed into, and the manifests of their libraries. */
  #dependenciesOf({ path }: SourceFile): string[] {
    const { graph, plan } = this;
    const found = new Set([path]);
    for (const each of found) {
      plan.flow.origins.followed.get(each)?.forEach((next) => found.add(next));
      const file = graph.files.get(each);
      for (const specifier of file ? graph.specifiersOf(file) : []) {
        const name = classifySpecifier(specifier)?.library.package;
        // By its link, since an upgrade may leave the old version's real folder as it was.
        const folder = name && findPackage(name, dirname(each));
        if (folder) found.add(join(folder, "package.json"));
      }
    }
    return [...found].slice(1);
  }

  #fileFor(code: string, path: string): SourceFile {
    const { graph } = this;
    if (!graph.files.has(path)) {
      // A bundler may keep the links in a path.
      const exists = existsSync(path);
      if (exists) path = realpathSync(path);
      if (!graph.files.has(path)) this.adopt(path, exists ? undefined : code);
    }
    const given = new SourceFile(path, code);
    if (graph.files.get(path)?.text !== given.text && isOnDisk(given)) this.refresh();
    const known = graph.files.get(path);
    return known?.text === given.text ? known : given;
  }

  /** Counts a file that the scan did not find. One with a text is not on the disk. */
  adopt(path: string, text?: string): void {
    const { graph } = this;
    const known = graph.files.size;
    graph.adopt(path, text);
    // Planning again for each of many generated files would take quadratic time.
    const isInert = (file: SourceFile): boolean => graph.specifiersOf(file).size === 0;
    const file = graph.files.get(path);
    if (graph.files.size > known + 1 || (file && !isInert(file))) this.#plan = undefined;
  }
}
