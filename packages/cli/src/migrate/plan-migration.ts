import { byText, isInside, relativePath, type SourceFile } from "@iconlayer/scan";
import { CliError } from "../cli-error.js";
import type { OpenedProject } from "../rewrite/open-project.js";
import { rewriteOf, type Rewrite } from "../rewrite/rewrite-of.js";
import { atFile } from "../report-error.js";
import { unreadConfigNote } from "../wording.js";
import { editIcon } from "./edit/edit-icon.js";
import { Imports } from "../rewrite/edit-imports.js";
import { canUnwrap, copiedValues, editProvider, unwrapProvider } from "./edit/edit-provider.js";
import { FileEditor } from "../rewrite/file-editor.js";
import { forecast, type Forecast } from "./forecast.js";
import { classAdvice, type PlannedIcon } from "./plan/class-advice.js";
import type { Context } from "./plan/icon-draft.js";
import { Inheritance } from "./plan/inheritance.js";
import { planIcon } from "./plan/plan-icon.js";
import { keepNeededProviders, planProviders } from "./plan/plan-providers.js";
import { ElementHandling } from "./survey/element-handling.js";
import { findOffPage } from "./survey/off-page.js";
import type { ReachedCode } from "./survey/reached-code.js";
import { SelectorScopes } from "./survey/selector-scopes.js";
import type { Provider } from "./survey/read-provider.js";
import { surveyProject } from "./survey/survey-project.js";
import type { IconSite, Leftover, Survey } from "./survey/survey.js";

export interface Migration {
  files: Rewrite[];
  icons: number;
  providers: number;
  left: { path: string; line: number; what: string; why: string }[];
  advice: string[];
  forecast(): Forecast;
}

interface IconPlans {
  planned: PlannedIcon[];
  left: Leftover[];
}

/** A new import would turn a CommonJS file into a module. */
const whyNoImport = ({ program }: SourceFile): string | undefined =>
  program.body.some(({ type }) => type === "ImportDeclaration")
    ? undefined
    : "its file has no import declarations, and may be CommonJS. Change require() to import";

function planIcons(context: Context, offPage: ReachedCode<string>, dir: string): IconPlans {
  const plans: IconPlans = { planned: [], left: [] };
  const staying: IconSite[] = [];
  for (const site of context.survey.icons) {
    const { file, element, name } = site;
    const plan =
      isInside(dir, file.path) &&
      (whyNoImport(file) ??
        offPage.labelOf(element) ??
        atFile(file.path, () => planIcon(site, context)));
    if (Array.isArray(plan)) plans.planned.push({ site, changes: plan });
    else staying.push(site);
    if (typeof plan === "string") plans.left.push({ file, node: element, what: name, why: plan });
  }
  keepNeededProviders(context, staying);
  return plans;
}

/** Edits a library's provider as planned. Says whether it did, and why the library's own stays. */
function migrateProvider(imports: Imports, provider: Provider): { edited: boolean; why?: string } {
  const { editor } = imports;
  const { element, inLayer, paired, needed, left } = provider;
  const stillNeeded = needed && `it is still needed around its IconProvider: ${needed}`;
  if (inLayer) editProvider(editor, provider, imports.nameFor("IconProvider"));
  else if (!paired) return { edited: false, why: left };
  else if (!needed && canUnwrap(editor, provider)) unwrapProvider(editor, provider);
  else return { edited: false, why: stillNeeded ?? "nothing needs it any more. Remove it" };
  if (!needed) imports.forgetTags(element, inLayer ? copiedValues(provider) : []);
  return { edited: true, why: stillNeeded };
}

function rewritten(imports: Imports): Rewrite | [] {
  return atFile(imports.editor.file.path, () => {
    imports.apply();
    return rewriteOf(imports.editor) ?? [];
  });
}

function listLeft(survey: Survey, leftovers: Leftover[], dir: string): Migration["left"] {
  const places = [...leftovers, ...survey.looseEnds].map(({ file, node, what, why }) => ({
    path: file.path,
    line: file.locate(node.start).line,
    what,
    why,
  }));
  const files = survey.failures.map(({ path, line, cause }) => ({
    path,
    line,
    what: "the whole file",
    why: cause.replace(/\.$/, ""),
  }));
  return [...places, ...files]
    .filter(({ path }) => isInside(dir, path))
    .sort((a, b) => byText(a.path, b.path) || a.line - b.line);
}

/** Works out the new text of the files in the opened folder. Nothing is written. */
export function planMigration(opened: OpenedProject, acceptStyles = false): Migration {
  const { dir } = opened;
  const survey = surveyProject(opened);
  const context = {
    survey,
    inheritance: new Inheritance(survey),
    handling: new ElementHandling(survey.tracer, survey.installedOrigins),
    selectors: new SelectorScopes(survey),
  };
  const offPage = findOffPage(survey);
  const providers = [...survey.providers.values()].filter((each) => each.library && !each.isInside);
  for (const provider of providers) {
    provider.left ??= whyNoImport(provider.file) ?? offPage.labelOf(provider.element);
    if (!provider.element.closingElement) provider.left ??= "it has no children. Remove it";
  }
  planProviders(context, dir);
  const { planned, left } = planIcons(context, offPage, dir);
  if (survey.layerStyles && planned.length > 0 && !acceptStyles) {
    throw new CliError(
      `The layer's stylesheet, imported at ${survey.layerStyles}, would align the migrated icons differently, so nothing was changed. Run with --accept-stylesheet if they may move, or remove that import.`,
    );
  }

  const edits = new Map<SourceFile, Imports>();
  const importsOf = (file: SourceFile): Imports => {
    if (!edits.has(file)) edits.set(file, new Imports(new FileEditor(file), survey.tracer.origins));
    return edits.get(file)!;
  };
  let editedProviders = 0;
  for (const provider of providers.filter(({ file }) => isInside(dir, file.path))) {
    const { file, element } = provider;
    const imports = importsOf(file);
    const { edited, why } = migrateProvider(imports, provider);
    const what = imports.editor.source(element.openingElement.name);
    if (why) left.push({ file, node: element, what, why });
    if (edited) editedProviders++;
  }
  for (const { site, changes } of planned) {
    const imports = importsOf(site.file);
    atFile(site.file.path, () => editIcon(imports.editor, site, changes, imports.nameFor("Icon")));
  }
  return {
    files: [...edits.values()].flatMap(rewritten).sort((a, b) => byText(a.path, b.path)),
    icons: planned.length,
    providers: editedProviders,
    left: listLeft(survey, left, dir),
    forecast: () => forecast(survey),
    advice: [
      ...classAdvice(context, planned),
      ...[...survey.project.unreadConfigs].map((path) => unreadConfigNote(relativePath(".", path))),
    ],
  };
}
