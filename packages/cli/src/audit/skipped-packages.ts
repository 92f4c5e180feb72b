import { byText, classifySpecifier, isDependency, runtimeImports } from "@iconlayer/scan";
import type { SourceFile, SourceScan } from "@iconlayer/scan";
import { rendersIconData } from "./drawn-icon.js";

const PACKAGE = /^((?:@[\w.-]+\/)?[\w.-]+)(.*)$/;
/** The modules that unplugin-icons makes. */
const VIRTUAL_ICONS = /^(~|virtual:)icons(?=\/)/;
/** `icon` as a word or the end of one, as in `boxicons`, and the sets that go by other names. */
const NAMES_ICONS =
  /icons?(?![a-z])|icon(ify|oir|sax|scout|park|ic|ly|font)|fontawesome|lucide|phosphor|feather|material-symbols|(^|[@/])mdi\b/;
const NOT_ICONS = /(fav|ident|jazz|emot|lex|sil)icons?|^@(types|iconlayer)\/|plugin|loader/;
/** Such as `@acme/kit/icons`. */
const ICONS_ENTRY = /^\/icons?(?=$|\/)/;

const namesIcons = (name: string): boolean => NAMES_ICONS.test(name) && !NOT_ICONS.test(name);

/** The packages that by their names hold icons, and that the audit cannot read. */
export class SkippedPackages {
  readonly #names = new Set<string>();

  constructor(private readonly scan: SourceScan) {}

  add(file: SourceFile): void {
    for (const { specifier } of runtimeImports(file)) {
      const name = this.#iconPackage(specifier, file);
      if (name) this.#names.add(name);
    }
  }

  get names(): string[] {
    return [...this.#names].sort(byText);
  }

  #iconPackage(specifier: string, file: SourceFile): string | undefined {
    const [, name, subpath = ""] = PACKAGE.exec(specifier) ?? [];
    if (!name) return VIRTUAL_ICONS.exec(specifier)?.[0];
    if (name.startsWith(".") || classifySpecifier(specifier) || rendersIconData(name)) return;
    const entry = namesIcons(name) ? "" : ICONS_ENTRY.exec(subpath)?.[0];
    if (entry === undefined || this.scan.packages.has(name)) return;

    const path = this.scan.project.resolve(specifier, file.path);
    // What leads nowhere may be a bundler's alias, such as `@icons/close` or `assets/icons`.
    const isPackage = path ? isDependency(path) : entry === "" && !/^@?icons?\b(?!-)/.test(name);
    return isPackage ? name + entry : undefined;
  }
}
