import { IMPORTING_FILE, isDependency, isIconlayer, LAYER } from "@iconlayer/scan";
import { join } from "node:path";
import type { BuildPlan, IconPlan } from "../decide/build-plan.js";
import { fileOf } from "./ask-bundler.js";
import type { Compiler } from "./compiler.js";

/** The modules of a finished build. Ids are the bundler's own. */
export interface ModuleGraph {
  ids: Iterable<string>;
  importersOf(id: string): string[];
  codeOf(id: string): string | undefined;
}

const LAYER_ENTRY = /[\\/]dist[\\/](esm|cjs)[\\/]entries[\\/]/;

/** Tells the compiler of one import that it did not know. Says whether that may change the plan. */
function admit(compiler: Compiler, graph: ModuleGraph, id: string, target: string): boolean {
  const importer = fileOf(id);
  const knows = (): boolean => !!compiler.assumptions.importers[target]?.includes(importer!);
  const isRead = (): boolean => compiler.assumptions.files.includes(importer!);
  // A framework's own modules import pages, and its optimizer goes past a package's barrels.
  if (target !== LAYER && (!importer || importer.endsWith(".html"))) return false;
  if (importer && isDependency(importer) && isRead()) return false;

  if (importer && IMPORTING_FILE.test(importer) && !isRead()) {
    compiler.change((project) => project.adopt(importer));
    if (knows()) return true;
  }
  compiler.change((project) => {
    const { root, exposed = [] } = project.options;
    if (target !== LAYER) return project.configure({ exposed: [...exposed, target] });
    // Code that no file holds is read as the bundler has it.
    const path = join(root, `${id.replace(/\W/g, "_")}.js`);
    project.adopt(path, graph.codeOf(id) ?? `import * as all from "${LAYER}"; use(all);`);
  });
  return true;
}

/**
 * Compares the imports that the bundler really made with those that the scan assumed, for the files
 * that matter to the plan. Gives the last that was news, as a sentence's subject.
 */
export function checkLinks(compiler: Compiler, graph: ModuleGraph): string | undefined {
  const { importers } = compiler.assumptions;
  let news: string | undefined;
  for (const id of graph.ids) {
    const path = id.split("?")[0]!;
    const target = LAYER_ENTRY.test(path) && isIconlayer(path) ? LAYER : path;
    if (!Object.hasOwn(importers, target)) continue;
    const known = new Set([path, ...importers[target]!]);
    for (const importer of graph.importersOf(id)) {
      const file = importer.split("?")[0]!;
      if (known.has(file) || isIconlayer(file) || known.has(fileOf(importer) ?? "")) continue;
      if (admit(compiler, graph, importer, target))
        news = `${importer.replace("\0", "")}, which imports ${target},`;
    }
  }
  return news;
}

const keyOf = ({ id, at }: IconPlan): string => id ?? JSON.stringify(at);
const shipping = ({ form, glyph, weights }: IconPlan): string =>
  JSON.stringify([form, glyph, form === "copy" && Object.keys(weights).sort()]);

/** Whether what was written under one plan is still right under a later one. `read` are the first one's files. */
export function stillHolds(first: BuildPlan, later: BuildPlan, read: ReadonlySet<string>): boolean {
  const before = new Map(first.icons.map((icon) => [keyOf(icon), icon]));
  const keepsIcon = (icon: IconPlan): boolean => {
    const old = before.get(keyOf(icon));
    return old ? shipping(old) === shipping(icon) : !icon.glyph || !read.has(icon.at.file!);
  };
  const keepsNames = Object.entries(first.files).every(([path, { removals }]) =>
    removals.every((address) => later.files[path]?.removals.includes(address)),
  );
  const keepsParts = first.removedParts.every((part) => later.removedParts.includes(part));
  return keepsParts && keepsNames && later.icons.every(keepsIcon);
}
