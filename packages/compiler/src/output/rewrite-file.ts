import { classifySpecifier, type IconSet, type SourceFile } from "@iconlayer/scan";
import { ImportedIcon } from "../imports/imported-icon.js";
import { isServerTwin } from "../plan/artwork.js";
import type { Plan } from "../plan/plan.js";
import { LAYER, MAIN_ENTRIES } from "../plan/survey.js";
import { chooseRuntime } from "./choose-runtime.js";
import { Edits } from "./edits.js";
import { directSource, iconSource } from "./icon-sources.js";
import { printGlyph } from "./print-glyph.js";
import { rewriteLinks, type Redirect } from "./rewrite-links.js";
import type { Source, Target } from "./target.js";
import { OWN, type WrittenModules } from "./written-modules.js";

const LAYER_EXPORT =
  /^(\*|Icon|IconProvider|createIconSystem|defineIcon|useIconTheme|iconWeights)$/;

export interface Rewrite {
  edits: Edits;
  /** Whether a change to a file that this one does not import may make it wrong. */
  dependsOnProject: boolean;
}

/** The changes to one of the team's files. */
class Rewriter {
  readonly edits: Edits;
  readonly plan: Plan;
  dependsOnProject: boolean;

  constructor(
    private readonly modules: WrittenModules,
    private readonly file: SourceFile,
    private readonly target: Target,
  ) {
    this.edits = new Edits(file);
    this.plan = modules.plan;
    const { twins, onlyWeights } = this.plan.options;
    this.dependsOnProject = target.lean || !!twins || !!onlyWeights;
  }

  replaceDefinitions(): void {
    const { plan, edits, target } = this;
    const outermostFirst = plan
      .replacementsIn(this.file)
      .sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
    for (const { node, glyph } of outermostFirst) {
      if (edits.covers(node)) continue;
      const { id } = glyph.artwork;
      const imported = id && edits.importName(target.moduleSpecifier(id), "default");
      edits.replace(node, imported || printGlyph(plan, glyph, target));
      this.dependsOnProject ||= !id;
    }
  }

  attachOwnGlyphs(): void {
    const { plan, edits, target } = this;
    if (!target.lean || plan.options.foreign?.includes(LAYER)) return;
    for (const { file, name, attributes } of plan.runtimes.ownIcons.values()) {
      if (file.path !== this.file.path) continue;
      const attach = edits.importName(target.moduleSpecifier(OWN), "default");
      edits.appended.push(`${attach}(${name}, ${JSON.stringify(attributes)});`);
    }
  }

  readonly redirect: Redirect = (specifier, imported) => {
    if (MAIN_ENTRIES.includes(specifier)) return this.#toRuntime(specifier, imported);
    const source = imported === "*" ? undefined : this.#fromLibrary(specifier, imported);
    if (!source || !("module" in source)) return source;
    const { modules, target } = this;
    const written =
      target.lean && target.usesBarrel ? modules.barrel(target).through(source) : source;
    return { specifier: target.moduleSpecifier(written.module), imported: written.imported };
  };

  /** The names that a file passes on from a library with `export *`. */
  readonly namesThrough = (specifier: string): string[] => {
    const passed = this.plan.imports.icons.filter(
      (each) =>
        each.file.path === this.file.path &&
        each.specifier === specifier &&
        each.node?.type === "ExportAllDeclaration",
    );
    return [...new Set(passed.map(({ name }) => name))];
  };

  #toRuntime(specifier: string, imported: string): ReturnType<Redirect> {
    const { plan, target } = this;
    if (!target.lean || plan.options.foreign?.includes(LAYER) || !LAYER_EXPORT.test(imported))
      return;
    const needs = plan.survey
      .importsIn(this.file.path)
      .filter((reach) => reach.specifier === specifier && [reach.name, "*"].includes(imported))
      .map((reach) => plan.runtimes.needsOf(reach));
    return chooseRuntime(plan, { specifier, imported }, needs);
  }

  #fromLibrary(specifier: string, imported: string): Source | undefined {
    const { plan, file, target } = this;
    const set = plan.artworks.set(specifier, file);
    if (!set) return undefined;
    const name = plan.artworks.imported({ file, specifier }, imported)?.name;
    const icon = this.#iconFor(specifier, imported);
    // The library's own component is right whatever becomes of it.
    this.dependsOnProject ||= !!icon?.isGlyph && icon.travelsFrom.has(file.path);
    const sourceIn = (from: IconSet, exported: string): Source | undefined =>
      icon
        ? iconSource(plan, icon, from, target)
        : directSource(plan, from, name ?? exported, target);

    const isOwnModule = classifySpecifier(specifier)?.kind === "icon";
    const source = name || !isOwnModule ? sourceIn(set, imported) : undefined;
    if (!source) return undefined;
    const server = icon?.isGlyph ? undefined : this.#serverExport(set, imported);
    const twin = server && sourceIn(server.set, server.name);
    if (twin) return target.chooseTwin!(source, twin);
    return this.#isWorthMoving(source, specifier, !!name) ? source : undefined;
  }

  #isWorthMoving(source: Source, specifier: string, isIcon: boolean): boolean {
    if ("module" in source) return true;
    const written = classifySpecifier(specifier)!;
    // Through the root, a bundle has the library's icons in the order in which they compress best.
    if (this.target.lean && isIcon) return false;
    return written.kind === "set" && source.specifier !== written.set;
  }

  /** The twin of an export, where this file may be a Server Component. */
  #serverExport(set: IconSet, name: string): { set: IconSet; name: string } | undefined {
    const { package: library, serverTwin } = set.library;
    if (!serverTwin || !this.target.chooseTwin || isServerTwin(set)) return undefined;
    if (this.file.hasDirective("use client")) return undefined;
    const twin = this.plan.artworks.set(library + serverTwin.set, this.file);
    return twin && { set: twin, name: serverTwin.renamed[name] ?? name };
  }

  #iconFor(specifier: string, name: string): ImportedIcon | undefined {
    const { plan, file } = this;
    const artwork = plan.artworks.imported({ file, specifier }, name);
    const icon = artwork && plan.icons.get(artwork.id);
    if (!icon || icon.artwork.set !== artwork.set) return undefined;
    if (plan.graph.links.files.get(file.path) === file) return icon;
    // Another plugin has changed the file, and may have added a use that the plan does not know.
    const imported = { file, specifier, name, artwork };
    const { elements } = plan.follow(new ImportedIcon(imported), imported);
    const isKnown = icon.imports.some((each) => each.file.path === file.path);
    return isKnown && (elements.length === 0 || !icon.isGlyph) ? icon : undefined;
  }
}

export function rewriteFile(modules: WrittenModules, file: SourceFile, target: Target): Rewrite {
  const rewriter = new Rewriter(modules, file, target);
  rewriter.replaceDefinitions();
  rewriter.attachOwnGlyphs();
  rewriteLinks(rewriter.edits, rewriter);
  return rewriter;
}
