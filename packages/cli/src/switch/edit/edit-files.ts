import { isWithin, type Binding, type Node, type SourceFile, type Tracer } from "@iconlayer/scan";
import { atFile } from "../../report-error.js";
import { tagOf, type Site } from "../../rewrite/element-props.js";
import { FileEditor } from "../../rewrite/file-editor.js";
import { rewriteOf, type Rewrite } from "../../rewrite/rewrite-of.js";
import { plansBySite, type IconPlan } from "../plan/icon-plans.js";
import { forBoth, type SitePlan } from "../plan/plan-site.js";
import type { SwitchPlan } from "../plan/plan-switch.js";
import { isClosingTag, type Mention } from "../survey/find-mentions.js";
import type { Target } from "../target.js";
import { editProvider } from "./edit-provider.js";
import { editReexports, type Reexport } from "./edit-reexports.js";
import { SiteEditor } from "./edit-site.js";
import { editType, typeExport } from "./edit-type.js";
import { NewImports, renameReference, type Export } from "./new-imports.js";

export interface EditContext {
  tracer: Tracer;
  target: Target;
  /** The export that takes an old icon's place. */
  exportFor(plan: IconPlan): Export;
}

/** What is to change in one file. */
interface Work extends Pick<SwitchPlan, "icons" | "types" | "providers"> {
  sites: { site: Site; plan: SitePlan }[];
}

const isReexport = ({ form }: Mention): boolean => form === "export" || form === "star";

/** The imports that nothing will refer to. */
function goingImports(file: SourceFile, { icons, types, providers, sites }: Work): Set<Binding> {
  const mentions = [
    ...icons.map(({ use }) => use),
    ...types.filter(({ outcome }) => outcome === "new").map(({ mention }) => mention),
    ...providers.filter(({ isNeeded }) => !isNeeded).map(({ mention }) => mention),
  ];
  const renderers = sites.filter(({ plan }) => plan.drawn).map(({ site }) => tagOf(site));
  const gone: Node[] = [...mentions.map(({ node }) => node), ...renderers];
  const starts = new Set(gone.map(({ start }) => start));
  const isGoing = ({ references, typeReferences, import: source }: Binding): boolean => {
    const all = [...references.filter((each) => !isClosingTag(each)), ...typeReferences];
    if (all.length === 0) return gone.some((node) => isWithin(node, source!.node));
    return all.every(({ start }) => starts.has(start));
  };
  return new Set(file.imports.filter(isGoing));
}

function editIcon(editor: FileEditor, imports: NewImports, plan: IconPlan, to: Export): void {
  const { node, form, binding, library } = plan.use;
  const { imported } = binding!.import!;
  // A name that the team has chosen stays.
  const isChosen =
    ![binding!.name, "*", "default"].includes(imported) && library.renders !== "data";
  const second = /Icon$|^Icon/.test(to.name) ? `New${to.name}` : `${to.name}Icon`;
  const local = isChosen
    ? imports.localFor(to, binding!.name, to.name)
    : imports.localFor(to, to.name, second);
  if (form === "value") renameReference(editor, node, local);
}

function editFile(
  file: SourceFile,
  work: Work,
  { tracer, target, exportFor }: EditContext,
): Rewrite | undefined {
  const editor = new FileEditor(file);
  const imports = new NewImports(editor, goingImports(file, work));
  const reexports: Reexport[] = [];
  for (const plan of work.icons) {
    if (isReexport(plan.use)) reexports.push({ mention: plan.use, to: exportFor(plan) });
    else editIcon(editor, imports, plan, exportFor(plan));
  }
  for (const plan of work.types) {
    const { mention, outcome, kind } = plan;
    const to = outcome === "new" && isReexport(mention) && typeExport(target, kind);
    if (to) reexports.push({ mention, to });
    else editType(editor, imports, target, plan);
  }
  editReexports(
    editor,
    reexports.sort((a, b) => a.mention.node.start - b.mention.node.start),
  );
  const sites = new SiteEditor(editor, imports, tracer);
  // An inner element first, since the outer one may be written twice.
  const innerFirst = work.sites.toSorted((a, b) => b.site.element.start - a.site.element.start);
  for (const { site, plan } of innerFirst) sites.edit(site, plan);
  for (const provider of work.providers) editProvider(editor, imports, provider, target.library);
  imports.apply();
  return rewriteOf(editor);
}

/** The new text of each file that changes. */
export function editFiles(plan: SwitchPlan, context: EditContext): Rewrite[] {
  const byFile = new Map<SourceFile, Work>();
  const workIn = (file: SourceFile): Work => {
    if (!byFile.has(file)) byFile.set(file, { icons: [], types: [], providers: [], sites: [] });
    return byFile.get(file)!;
  };
  const going = plan.icons.filter(({ left }) => !left);
  for (const icon of going) workIn(icon.use.file).icons.push(icon);
  for (const type of plan.types) workIn(type.mention.file).types.push(type);
  for (const provider of plan.providers) workIn(provider.file).providers.push(provider);
  for (const { site, plans } of plansBySite([...plan.icons, ...plan.typedSites])) {
    const first = plans.find(({ left }) => !left)?.sites.get(site.element);
    const isMixed = plans.some(({ left }) => left);
    if (first) workIn(site.file).sites.push({ site, plan: isMixed ? forBoth(first) : first });
  }
  return [...byFile]
    .sort(([a], [b]) => (a.path < b.path ? -1 : 1))
    .flatMap(([file, work]) => atFile(file.path, () => editFile(file, work, context)) ?? []);
}
