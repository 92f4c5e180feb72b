import { byText, isInside, SourceFile, type Node } from "@iconlayer/scan";
import { CliError } from "../cli-error.js";
import { editIcon } from "./edit/edit-icon.js";
import { Imports } from "./edit/edit-imports.js";
import { canUnwrap, copiedValues, editProvider, unwrapProvider } from "./edit/edit-provider.js";
import { FileEditor } from "./edit/file-editor.js";
import { Inheritance } from "./inheritance.js";
import { planIcon } from "./plan-icon.js";
import { keepNeededProviders, planProviders } from "./plan-providers.js";
import { surveyProject, type IconSite } from "./survey-project.js";
import { RenderTree, Tracer } from "@iconlayer/scan";

export interface Migration {
  /** Texts have no byte-order mark. */
  files: { path: string; before: string; after: string }[];
  icons: number;
  providers: number;
  left: { path: string; line: number; what: string; why: string }[];
}

/** A new import would turn a CommonJS file into a module. */
const whyNoImport = ({ program }: SourceFile): string | undefined =>
  program.body.some(({ type }) => type === "ImportDeclaration")
    ? undefined
    : "its file has no import declarations, and may be CommonJS. Change require() to import";

/** Works out the new text of the files under a real path. Nothing is written. */
export function planMigration(dir: string, acceptStyles = false): Migration {
  const survey = surveyProject(dir);
  const hasWork = survey.icons.some(({ file }) => isInside(dir, file.path));
  if (survey.layerStyles && hasWork && !acceptStyles) {
    throw new CliError(
      `The layer's stylesheet, imported at ${survey.layerStyles}, would align the migrated icons differently, so nothing was changed. Run with --accept-stylesheet if they may move, or remove that import.`,
    );
  }
  const inheritance = new Inheritance(
    survey,
    new RenderTree(
      survey.scan,
      new Tracer(() => survey.scan.graph, survey.scan.values),
      survey.files,
      survey.providers,
    ),
  );
  const migration: Migration = { files: [], icons: 0, providers: 0, left: [] };
  const leave = (file: SourceFile, node: Node, what: string, why: string): void => {
    if (!isInside(dir, file.path)) return;
    migration.left.push({ path: file.path, line: file.locate(node.start).line, what, why });
  };

  const providers = [...survey.providers.values()].filter(({ library }) => library !== "layer");
  for (const provider of providers) {
    provider.left ??= whyNoImport(provider.file);
    if (!provider.element.closingElement) provider.left ??= "it has no children";
  }
  planProviders(survey, inheritance, dir);

  const leftIcons: IconSite[] = [];
  const plans = survey.icons.flatMap((site) => {
    const plan =
      isInside(dir, site.file.path) &&
      (whyNoImport(site.file) ?? planIcon(site, survey, inheritance));
    if (Array.isArray(plan)) return { site, changes: plan };
    leftIcons.push(site);
    if (plan) leave(site.file, site.element, site.origin.icon, plan);
    return [];
  });
  keepNeededProviders(survey, inheritance, leftIcons);

  const edits = new Map<SourceFile, Imports>();
  const importsOf = (file: SourceFile): Imports => {
    if (!edits.has(file)) edits.set(file, new Imports(new FileEditor(file), survey.scan));
    return edits.get(file)!;
  };
  for (const provider of providers.filter(({ file }) => isInside(dir, file.path))) {
    const { file, element, inLayer, paired, needed, left } = provider;
    const imports = importsOf(file);
    const { editor } = imports;
    const name = editor.source(element.openingElement.name);
    if (inLayer) editProvider(editor, provider, imports.nameFor("IconProvider"));
    else if (paired && !needed && canUnwrap(editor, provider)) unwrapProvider(editor, provider);
    else {
      const why = needed
        ? `it is still needed around its IconProvider: ${needed}`
        : "nothing needs it any more. Remove it";
      leave(file, element, name, paired ? why : left!);
      continue;
    }
    migration.providers++;
    if (needed) leave(file, element, name, `it is still needed around its IconProvider: ${needed}`);
    else imports.forgetTags(element, inLayer ? copiedValues(provider) : []);
  }
  for (const { site, changes } of plans) {
    const imports = importsOf(site.file);
    editIcon(imports.editor, site.element, changes, imports.nameFor("Icon"));
    migration.icons++;
  }

  for (const [{ path, text: before }, imports] of edits) {
    imports.apply();
    const after = imports.editor.code.toString();
    const [error] = after === before ? [] : new SourceFile(path, after).errors;
    // The other files count on this one's providers, so none can be written without it.
    if (error)
      throw new Error(
        `The rewrite of ${path} does not parse (${error.message}), so nothing was changed. This is a bug in Iconlayer.`,
      );
    if (after !== before) migration.files.push({ path, before, after });
  }
  for (const { file, node, origin } of survey.iconValues) {
    leave(
      file,
      node,
      origin.icon,
      "it is used as a value. Draw it with <Icon icon={…}> where it is rendered",
    );
  }
  for (const { path, line, cause } of survey.failures.filter((each) => isInside(dir, each.path))) {
    migration.left.push({ path, line, what: "the whole file", why: cause.replace(/\.$/, "") });
  }
  migration.files.sort((a, b) => byText(a.path, b.path));
  migration.left.sort((a, b) => byText(a.path, b.path) || a.line - b.line);
  return migration;
}
