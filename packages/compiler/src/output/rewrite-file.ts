import { type DirectImport, classifySpecifier, type SourceFile } from "@iconlayer/scan";
import type { Plan } from "../plan/plan.js";
import { loadsRoot } from "../plan/loads-root.js";
import { LAYER, MAIN_ENTRIES } from "../plan/survey.js";
import { Edits } from "./edits.js";
import { printGlyph } from "./print-glyph.js";
import { rewriteLinks, type Redirect } from "./rewrite-links.js";

/** How one bundler, for one environment, wants a file. */
export interface Target {
  /** Tells apart the environments that get different code for one file. */
  environment?: string | undefined;
  /** `false` where the bundler would throw a source map away. */
  sourceMap?: boolean;
  /** Whether glyphs list the weights that they lost, for the warning. */
  development: boolean;
  /** Whether to move to the runtime without adapters. That takes a plan that no longer changes. */
  lean: boolean;
  /** The specifier of a glyph's module. */
  glyphSpecifier(id: string): string;
  /** Whether a later loader may check the types of what it is given. */
  isTypeChecked?: boolean;
  /** Packages that must stay imported by their root. */
  keepsRoot?(name: string): boolean;
  /** Chooses between an icon's module and its twin for Server Components. Default: the first. */
  chooseTwin?(client: DirectImport, server: DirectImport): DirectImport;
}

export interface Rewrite {
  edits: Edits;
  /** Whether a change to a file that this one does not import may make it wrong. */
  dependsOnProject: boolean;
}

const LAYER_EXPORT =
  /^(\*|Icon|IconProvider|createIconSystem|defineIcon|useIconTheme|iconWeights)$/;

export function rewriteFile(plan: Plan, file: SourceFile, target: Target): Rewrite {
  const edits = new Edits(file);
  let dependsOnProject = false;

  const outermostFirst = plan
    .replacementsIn(file)
    .sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
  for (const { node, glyph, isLocal } of outermostFirst) {
    if (node.start < (edits.list.at(-1)?.end ?? 0)) continue;
    const { id } = glyph.artwork;
    edits.replace(
      node,
      id
        ? edits.importName(target.glyphSpecifier(id), "default")
        : printGlyph(plan, glyph, target.development),
    );
    dependsOnProject ||= !isLocal;
  }

  const toLean: Redirect = (specifier, imported) => {
    if (!target.lean || target.keepsRoot?.(LAYER) || !LAYER_EXPORT.test(imported)) return undefined;
    dependsOnProject = true;
    const needsAll = plan.survey
      .importsIn(file.path)
      .filter((reach) => reach.specifier === specifier && [reach.name, "*"].includes(imported))
      .some((reach) => plan.obstacleTo(reach));
    return needsAll
      ? undefined
      : { specifier: specifier.replace(LAYER, `${LAYER}/compiled`), imported };
  };

  rewriteLinks(edits, (specifier, imported) => {
    if (MAIN_ENTRIES.includes(specifier)) return toLean(specifier, imported);
    const source = classifySpecifier(specifier);
    if (source?.kind !== "set" || target.keepsRoot?.(source.library.package)) return undefined;
    // In Node, Lucide's root is another build than its modules, with a context of its own.
    if (source.library.id === "lucide" && loadsRoot(plan, source.library)) return undefined;
    const direct = plan.artworks.set(specifier, file)?.directImport(imported);
    const twin =
      direct &&
      target.chooseTwin &&
      source.set === "@phosphor-icons/react" &&
      !file.hasDirective("use client") &&
      plan.artworks
        .set(`${source.set}/ssr`, file)
        ?.directImport(imported === "IconBase" ? "SSRBase" : imported);
    return twin ? target.chooseTwin!(direct, twin) : direct;
  });
  return { edits, dependsOnProject };
}
