import { rendersIconData } from "@iconlayer/eslint-plugin/internal";
import {
  byText,
  classifySpecifier,
  isDependency,
  LIBRARIES,
  runtimeImports,
} from "@iconlayer/scan";
import type { Project, SourceFile } from "@iconlayer/scan";

const PACKAGE = /^((?:@[\w.-]+\/)?[\w.-]+)(.*)$/;
/** The modules that unplugin-icons makes. */
const VIRTUAL_ICONS = /^(~|virtual:)icons(?=\/)/;
/** `icon` as a word or the end of one, as in `boxicons`, and the sets that go by other names. */
const NAMES_ICONS =
  /icons?(?![a-z])|icon(ify|scout|park|ic|ly|font)|material-symbols|(^|[@/])mdi\b/;
const NOT_ICONS = /(fav|ident|jazz|emot|lex|sil)icons?|^@(types|iconlayer)\/|plugin|loader/;
/** Such as `@acme/kit/icons`. */
const ICONS_ENTRY = /^\/icons?(?=$|\/)/;
/** What leads nowhere may be a bundler's alias, such as `@icons/close` or `assets/icons`. */
const MAY_BE_ALIAS = /^@?icons?\b(?!-)/;

const namesIcons = (name: string): boolean =>
  (NAMES_ICONS.test(name) ||
    LIBRARIES.some(({ id, idMeansIcons }) => idMeansIcons && name.includes(id))) &&
  !NOT_ICONS.test(name);

/** It goes by the package, since a system's style sheet is no file that values are followed into. */
function isUnfollowed({ installed }: Project, path: string): boolean {
  const owner = installed.at(path);
  return isDependency(path) && !(owner && installed.usesLayer(owner));
}

function iconPackage(project: Project, specifier: string, file: SourceFile): string | undefined {
  const [, name, subpath = ""] = PACKAGE.exec(specifier) ?? [];
  if (!name) return VIRTUAL_ICONS.exec(specifier)?.[0];
  if (name.startsWith(".") || classifySpecifier(specifier)) return undefined;
  const entry = namesIcons(name) ? "" : ICONS_ENTRY.exec(subpath)?.[0];
  if (entry === undefined || project.packages.has(name) || rendersIconData(name)) return undefined;

  const path = project.resolve(specifier, file.path);
  const isUnread = path ? isUnfollowed(project, path) : entry === "" && !MAY_BE_ALIAS.test(name);
  return isUnread ? name + entry : undefined;
}

/** The packages that by their names hold icons, and that the audit cannot read. */
export function skippedPackages(project: Project): string[] {
  const names = new Set<string>();
  for (const file of project.paths.flatMap((path) => project.file(path) ?? [])) {
    for (const specifier of file.specifiers) {
      const name = iconPackage(project, specifier, file);
      if (!name || names.has(name)) continue;
      if (runtimeImports(file).some((each) => each.specifier === specifier)) names.add(name);
    }
  }
  return [...names].sort(byText);
}
