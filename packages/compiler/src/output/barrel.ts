import type { ImportedIcon } from "../imports/imported-icon.js";
import type { Plan } from "../plan/plan.js";
import { printLink } from "./edits.js";
import { iconSource } from "./icon-sources.js";
import { ModuleWriter } from "./module-writer.js";
import type { Target, WrittenExport } from "./target.js";

export const BARREL = "icons";
export const COMMON = "common";

/** An icon that is longer than this is worth a chunk of its own. */
const MAX_COMMON_ICON = 1000;
/** What the common icons may add to a page that uses one of them: about 3 kB gzipped. */
const MAX_COMMON_TOTAL = 10_000;

const exportName = ({ module }: WrittenExport): string => `_${module.replace(/\W/g, "_")}`;

/**
 * The module through which an app imports its compiled icons, as it did through a library's root.
 * A bundler then lays them out in its order, where icons that are alike are neighbours and compress
 * well. It costs nothing, since the bundler sees through it.
 *
 * A small icon that several files use would get a chunk of its own, which weighs more than the icon.
 * Those go through one more module, which the bundler does not see through, and so stay together.
 */
export class Barrel {
  readonly #members = new Map<string, { source: WrittenExport; icon: ImportedIcon }>();
  readonly #common = new Set<ImportedIcon>();

  constructor(
    private readonly plan: Plan,
    private readonly target: Target,
  ) {
    for (const id of [...plan.icons.keys()].sort()) {
      const icon = plan.icons.get(id)!;
      for (const { specifier, file } of icon.imports) {
        const source = iconSource(plan, icon, plan.artworks.set(specifier, file)!, target);
        if ("module" in source) this.#members.set(source.module, { source, icon });
      }
    }
    this.#chooseCommon();
  }

  /** The same export through the barrel, if it is there. */
  through(source: WrittenExport): WrittenExport {
    return this.#members.has(source.module)
      ? { module: BARREL, imported: exportName(source) }
      : source;
  }

  print(): string {
    const link = (module: string, imported: string, name: string): string =>
      printLink("export", { specifier: this.target.moduleSpecifier(module), imported, name });
    const members = [...this.#members.values()];
    const inOrder = members.map(({ source, icon }) => {
      const name = exportName(source);
      return link(source.module, source.imported, this.#common.has(icon) ? `$${name}` : name);
    });
    const common = members
      .filter(({ icon }) => this.#common.has(icon))
      .map(({ source }) => link(COMMON, exportName(source), exportName(source)));
    return [...inOrder, ...common].join("\n");
  }

  printCommon(): string {
    const writer = new ModuleWriter(this.target);
    const statements = [...this.#members.values()]
      .filter(({ icon }) => this.#common.has(icon))
      .map(({ source }) => `export const ${exportName(source)} = ${writer.use(source)};`);
    return writer.finish(statements);
  }

  #chooseCommon(): void {
    const shared = [...new Set([...this.#members.values()].map(({ icon }) => icon))]
      .filter(({ files }) => files.size > 1)
      .sort((a, b) => b.files.size - a.files.size);
    let total = 0;
    for (const icon of shared) {
      const length = JSON.stringify(this.plan.components.shippedGlyph(icon)?.weights ?? {}).length;
      if (length > MAX_COMMON_ICON) continue;
      total += length;
      if (total > MAX_COMMON_TOTAL) return;
      this.#common.add(icon);
    }
  }
}
