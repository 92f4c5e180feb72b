import { classifySpecifier, elementMadeBy, functionOf, isDependency, keyOf } from "@iconlayer/scan";
import { LIBRARIES, parentOf, walk } from "@iconlayer/scan";
import type { Arrivals, LibrarySpecifier, Node, Place, SourceFile, Tracer } from "@iconlayer/scan";
import { sep } from "node:path";
import { atFile } from "../../report-error.js";
import { tagOf, type Site } from "../../rewrite/element-props.js";
import type { OpenedProject } from "../../rewrite/open-project.js";
import { keyAround, keyRead, receiverOf } from "../../rewrite/value-places.js";
import { findMentions, type Mention } from "./find-mentions.js";
import { followMention, siteOf, type Ends } from "./follow-mention.js";

/** A place that names an old icon, and where the icon goes from there. */
export interface IconUse extends Mention, Ends {
  set: NonNullable<Mention["set"]>;
}

export interface Survey {
  tracer: Tracer;
  /** The team's files that parse. */
  files: SourceFile[];
  /** Those that name an old library, and do not parse. */
  unread: SourceFile[];
  icons: IconUse[];
  /** Of types, providers and whatever else is no icon. */
  others: Mention[];
  /** Elements whose tag is a variable, which may hold what cannot be seen. */
  blindSites: (Site & Arrivals & { key: string | undefined })[];
  mayChange(file: SourceFile): boolean;
}

function findBlindSites(files: readonly SourceFile[], tracer: Tracer): Survey["blindSites"] {
  const { origins } = tracer;
  const found: Survey["blindSites"] = [];
  const consider = (file: SourceFile, node: Node): void => {
    const made = elementMadeBy(origins, file, node);
    const tag = made && { file, node: made.tag };
    if (!tag || origins.of(file, tag.node)?.kind !== "value" || functionOf(origins, tag)) return;
    const arrivals = tracer.iconsAt(file, tag.node);
    const isBlind =
      arrivals.types.length > 0 || arrivals.others.some(({ kind }) => kind === "hidden");
    if (isBlind) found.push({ ...siteOf(made), ...arrivals, key: keyRead(tracer, tag) });
  };
  for (const file of files) {
    for (const tag of file.tags) consider(file, parentOf(tag));
    if (file.mentions("createElement")) {
      walk(file.program, (node) => node.type === "CallExpression" && consider(file, node));
    }
  }
  return found;
}

/** What went into a store or a context most likely comes out under the same key, or the same type. */
function findAgain(use: IconUse, blindSites: Survey["blindSites"], tracer: Tracer): void {
  const key = use.form === "value" ? keyAround(use.node) : undefined;
  const isHandedOut = ({ file, node }: Place): boolean => {
    if (node === file.program) return false;
    const receiver = receiverOf(node);
    const isComponent =
      receiver.type === "JSXOpeningElement" && keyOf(receiver.name) !== "Provider";
    return isComponent && tracer.origins.of(file, receiver.name)?.kind === "package";
  };
  if (!key || use.lost.some(isHandedOut)) return;
  const suspects = blindSites.filter((site) => site.key === key);
  const isNew = (site: Site): boolean => use.sites.every((each) => tagOf(each) !== tagOf(site));
  if (suspects.length + use.sites.length === 0) return;
  use.sites.push(...suspects.filter(isNew));
  use.lost = [];
}

/** Reads the whole project around a folder, since an icon may be drawn anywhere in it. */
export function surveyProject(
  { dir, project, tracer }: OpenedProject,
  isOld: (source: LibrarySpecifier) => boolean,
): Survey {
  const all = project.paths.flatMap((path) => project.file(path) ?? []);
  const isOldPackage = (specifier: string): boolean => {
    const drawn = LIBRARIES.find(({ renderers }) => renderers?.includes(specifier));
    const source = classifySpecifier(drawn?.package ?? specifier);
    return !!source && isOld(source);
  };
  const naming = all.filter(({ specifiers }) => [...specifiers].some(isOldPackage));
  const mayChange = ({ path }: SourceFile): boolean =>
    path.startsWith(dir + sep) && !isDependency(path);
  const mentions = naming
    .filter(({ isUnderstood }) => isUnderstood)
    .flatMap((file) => atFile(file.path, () => findMentions(file, project, isOld)));
  const isUse = ({ isIcon, form }: Mention): boolean => isIcon && form !== "type";
  const icons = mentions.filter(isUse).map((mention): IconUse => {
    const ends = atFile(mention.file.path, () => followMention(mention, tracer));
    return { ...mention, ...ends, set: mention.set! };
  });
  const others = mentions.filter((mention) => !isUse(mention));

  const files = naming.length > 0 ? all.filter(({ isUnderstood }) => isUnderstood) : [];
  const isAnyHidden = others.length > 0 || icons.some(({ lost }) => lost.length > 0);
  const blindSites = isAnyHidden ? findBlindSites(files, tracer) : [];
  for (const use of icons) {
    if (use.lost.length > 0 && use.library.renders !== "data") findAgain(use, blindSites, tracer);
  }
  const unread = naming.filter((file) => !file.isUnderstood && mayChange(file));
  return { tracer, files, unread, icons, others, blindSites, mayChange };
}
