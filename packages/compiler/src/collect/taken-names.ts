import {
  isParsed,
  keyOf,
  parentOf,
  type Binding,
  type Importer,
  type Node,
  type SourceFile,
  type Project,
} from "@iconlayer/scan";

/** One export that a file takes from a module. `*` is the module as a whole. */
export interface Taken {
  name: string;
  node?: Node | undefined;
}

const LINK = /\b(?:import|export)\s*([^;"'`]*?)\s*from\s*["']([^"']+)["']/g;

/** For MDX and the like, which cannot be parsed. */
function takenByText({ file, specifier }: Importer): Taken[] {
  const clauses = [...file.text.matchAll(LINK)].filter(([, , from]) => from === specifier);
  if (clauses.length === 0) return [{ name: "*" }];
  return clauses.flatMap(([, clause = ""]) => {
    const list = /^\{([^}]*)\}$/.exec(clause)?.[1];
    if (list === undefined) return [{ name: "*" }];
    return list.split(",").flatMap((part) => part.match(/[\w$]+/)?.map((name) => ({ name })) ?? []);
  });
}

/** The export that a use of a namespace names, as `Icons.Heart` does. */
export function memberName(use: Node): string | undefined {
  const member = parentOf(use);
  return "object" in member && member.object === use ? keyOf(member) : undefined;
}

function takenByBinding({ import: source, node, references }: Binding): Taken[] {
  if (source!.typeOnly || references.length === 0) return [];
  if (source!.imported !== "*") return [{ name: source!.imported, node }];
  return references.map((use) => ({ name: memberName(use) ?? "*", node: use }));
}

/** What the importers of a file get through its `export *`. */
function takenThrough(project: Project, file: SourceFile, seen: Set<SourceFile>): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  if (project.options.library || project.options.entries?.includes(file.path)) return ["*"];
  return project
    .importersOf(file)
    .flatMap((importer) => takenNames(project, importer, seen).map(({ name }) => name))
    .filter((name) => name !== "default" && !file.exports.named.has(name));
}

/** The exports of a module that one file uses, or passes on to files that do. */
export function takenNames(
  project: Project,
  importer: Importer,
  seen = new Set<SourceFile>(),
): Taken[] {
  const { file, specifier } = importer;
  if (!isParsed(file)) return takenByText(importer);
  const isIt = (link?: { specifier: string | undefined }): boolean => link?.specifier === specifier;
  const { named, stars } = file.exports;
  return [
    ...file.imports.filter((binding) => isIt(binding.import)).flatMap(takenByBinding),
    ...[...named.values()]
      .filter(({ from }) => isIt(from))
      .map(({ from, node }) => ({ name: from!.imported, node })),
    ...stars
      .filter(isIt)
      .flatMap(({ node }) => takenThrough(project, file, seen).map((name) => ({ name, node }))),
    ...file.loads.filter(isIt).map(({ node }) => ({ name: "*", node })),
  ];
}
