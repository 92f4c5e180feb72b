// Names that the installed library lacks, or has deprecated.
import {
  elementNamedBy,
  installedSet,
  isDependency,
  isIcon,
  nameOf,
  parentOf,
} from "@iconlayer/scan";
import type { IconOrigin, IconSet, Node, SourceFile } from "@iconlayer/scan";
import { distance } from "fastest-levenshtein";
import { isFreeName } from "../remedies/edits.js";
import type { FileFacts } from "../facts/file-facts.js";
import { replace, type Edit, type Fault, type Remedy } from "../fault.js";
import { isNewOrigin } from "../first-release.js";
import { nearestName } from "../nearest-name.js";

interface Named {
  node: Node;
  origin: IconOrigin;
  set: IconSet;
  subject: string;
}

const SEARCH = "Find another with `iconlayer search`.";

/** A renamed icon keeps most of its name, so only so many drawings are compared with it. */
const CLOSEST_NAMES = 8;

/** Each icon's first place. A name is checked where it leaves the library, and so can be corrected. */
function namesIn({ around, file, references }: FileFacts): Named[] {
  const isCheckedElsewhere = ({ imported, file: importer }: IconOrigin): boolean =>
    importer !== file &&
    (isDependency(importer.path) ||
      importer.imports.some((binding) => binding.import!.imported === imported) ||
      [...importer.exports.named.values()].some(({ from }) => from?.imported === imported));
  const imports = file.imports
    .filter((each) => !each.import!.typeOnly)
    .filter((each) => each.references.length > 0 || each.typeReferences.length === 0)
    .map((each) => ({ node: each.import!.node, origin: around.iconOrigins.of(file, each.node) }));

  const found = new Map<string, Named>();
  for (const { node, origin } of [...imports, ...references]) {
    if (!isIcon(origin) || isCheckedElsewhere(origin)) continue;
    const [set, subject] = [installedSet(origin), `${origin.source.set} ${origin.icon}`];
    if (set && !found.has(subject)) found.set(subject, { node, origin, set, subject });
  }
  return [...found.values()];
}

/** Whether another word can stand in a reference's place, which `{ Heart }` does not allow. */
function isOnlyAReference(node: Node): boolean {
  const parent = parentOf(node);
  return parent.type !== "ExportSpecifier" && !("shorthand" in parent && parent.shorthand);
}

function renameEdits(file: SourceFile, node: Node, name: string): Edit[] | undefined {
  if ("property" in node && !("computed" in node && node.computed)) {
    const closing = elementNamedBy(node)?.closingElement?.name;
    const members = closing && "property" in closing ? [node, closing] : [node];
    return members.map(({ property }) => replace(property, name));
  }
  if (node.type === "ExportSpecifier")
    return [replace(node, `${name} as ${nameOf(node.exported)}`)];
  if (node.type !== "ImportSpecifier") return undefined;
  const { references, typeReferences } = file.bindingOf(node.local)!;
  const uses = [...references, ...typeReferences];
  const hasOwnName = node.local.start !== node.imported.start;
  if (!hasOwnName && isFreeName(file, name) && uses.every(isOnlyAReference)) {
    return [node, ...uses].map((each) => replace(each, name));
  }
  return [replace(node, node.local.name === name ? name : `${name} as ${node.local.name}`)];
}

function rename(file: SourceFile, named: Named, name: string, isSafe: boolean): Remedy | undefined {
  const { node, origin, set } = named;
  const moduleOf = (each: string) => set.directImport(each)?.path;
  // An icon's own module exports no other icon.
  const isThere = origin.source.kind === "set" || moduleOf(name) === moduleOf(origin.icon);
  const edits = origin.file === file && isThere ? renameEdits(file, node, name) : undefined;
  return edits && { title: `Use ${name}`, edits, isSafe };
}

/** The name that the library's note gives, or else one under which it has the same drawings. */
function successorOf(
  set: IconSet,
  name: string,
  note: string,
): { name: string; isSame: boolean } | undefined {
  const isCurrent = (each: string): boolean =>
    !!set.find(each) && set.deprecation(each) === undefined;
  const drawn = (each: string): string => JSON.stringify(set.read(each)?.weights);
  const isSame = (each: string): boolean =>
    set.find(each) === set.find(name) || (!!drawn(name) && drawn(each) === drawn(name));
  const noted = /\b[Uu]se [`"']?([A-Z]\w+)/.exec(note)?.[1];
  if (noted && isCurrent(noted)) return { name: noted, isSame: isSame(noted) };
  // A note that names none gives a reason, such as that brands are being removed.
  if (note) return undefined;
  const twin = set.icons
    .map((icon) => ({ name: icon.name, edits: distance(icon.name, name) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, CLOSEST_NAMES)
    .find((each) => isCurrent(each.name) && isSame(each.name));
  return twin && { name: twin.name, isSame: true };
}

export function* missingIcon(facts: FileFacts): Iterable<Fault> {
  for (const named of namesIn(facts)) {
    const { node, origin, set, subject } = named;
    if (set.find(origin.icon)) continue;
    const names = set.icons.flatMap((icon) => [icon.name, ...icon.aliases]);
    const nearest = nearestName(origin.icon, names);
    const advice = nearest ? `Did you mean ${nearest}?` : SEARCH;
    const message = `${set.specifier} ${set.version} has no icon named ${origin.icon}. ${advice}`;
    const remedy = () => (nearest ? rename(facts.file, named, nearest, false) : undefined);
    yield { node, subject, message, remedy, isNew: isNewOrigin(origin) };
  }
}

export function* deprecatedIcon(facts: FileFacts): Iterable<Fault> {
  for (const named of namesIn(facts)) {
    const { node, origin, set, subject } = named;
    const note = set.find(origin.icon) && set.deprecation(origin.icon);
    if (note === undefined) continue;
    const successor = successorOf(set, origin.icon, note);
    const said = note && ` ${note.replace(/\.?$/, ".")}`;
    const advice = successor ? `Use ${successor.name}.` : SEARCH;
    const message = `${origin.icon} is deprecated in ${set.specifier} ${set.version}.${said}${/^Use /.test(note) ? "" : ` ${advice}`}`;
    const remedy = () => successor && rename(facts.file, named, successor.name, successor.isSame);
    yield { node, subject, message, remedy, isNew: isNewOrigin(origin) };
  }
}
