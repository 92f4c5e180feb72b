import { relativePath, type SourceFile } from "@iconlayer/scan";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CliError } from "../cli-error.js";
import { iconModule } from "../icon-modules/icon-module.js";
import { indexModules } from "../icon-modules/index-modules.js";
import { moduleFiles } from "../output/module-files.js";
import { readStamp } from "../output/stamp.js";
import { writeOutput } from "../output/write-output.js";
import type { OpenedProject } from "../rewrite/open-project.js";
import type { SourceIcon } from "../sources/source-icon.js";

const OWNER = "generate";

function isGeneratedIndex({ path, text }: SourceFile): boolean {
  return /[\\/]index\.[jt]s$/.test(path) && readStamp(text)?.owner === OWNER;
}

/** The modules from which code imports the icons of a folder of SVG files, as `generate` writes them. */
export class OwnModules {
  readonly dir: string;
  /** None while they are still to be written. */
  readonly #index: SourceFile | undefined;
  readonly #isTypeScript: boolean;
  readonly #wanted = new Set<string>();

  /** Without `out`, it takes the generated folder that has these icons, or else a new one. */
  constructor(
    private readonly icons: readonly SourceIcon[],
    private readonly svgDir: string,
    { project, dir }: OpenedProject,
    out: string | undefined,
  ) {
    const hasIcons = ({ exports }: SourceFile): boolean =>
      icons.filter(({ identifier }) => exports.named.has(identifier)).length > icons.length / 2;
    const usual = join(existsSync(join(dir, "src")) ? join(dir, "src") : dir, "own-icons");
    const indexIn = (folder: string): string[] =>
      ["index.ts", "index.js"].map((name) => join(folder, name));
    // Generated files are often ignored by git, and then not listed.
    const paths = out ? indexIn(resolve(out)) : [...project.paths, ...indexIn(usual)];
    this.#index = paths
      .filter((path) => /index\.[jt]s$/.test(path) && existsSync(path))
      .flatMap((path) => project.file(path) ?? [])
      .find(
        (file) => isGeneratedIndex(file) && (out || hasIcons(file) || dirname(file.path) === usual),
      );
    this.dir = this.#index ? dirname(this.#index.path) : resolve(out ?? usual);
    this.#isTypeScript = project.paths.some((path) => /\.tsx?$/.test(path));
  }

  /** How a file imports one of the exports. */
  specifierFor(importer: string, name: string): string {
    if (this.#index && !this.#index.exports.named.has(name)) {
      const out = relativePath(".", this.dir);
      throw new CliError(
        `${out} does not export ${name}, so nothing was changed. Run \`iconlayer generate ${this.svgDir} --components --out ${out}\` first.`,
      );
    }
    this.#wanted.add(name);
    const path = relativePath(dirname(importer), this.dir) || ".";
    const folder = path.startsWith(".") ? path : `./${path}`;
    // `./icons` could also mean a file of that name.
    const isShadowed = ["ts", "tsx", "js", "jsx"].some((type) => existsSync(`${this.dir}.${type}`));
    return isShadowed ? `${folder}/index` : folder;
  }

  /** Whether code is to import modules that are not there yet. */
  get isMissing(): boolean {
    return !this.#index && this.#wanted.size > 0;
  }

  write(): void {
    const options = { format: this.#isTypeScript ? "ts" : "js", components: true } as const;
    const modules = this.icons.map((icon) => iconModule(icon, options));
    const files = moduleFiles([...modules, ...indexModules(this.icons, options)], options.format);
    writeOutput([{ dir: this.dir, owner: OWNER, files, flat: true }]);
  }
}
