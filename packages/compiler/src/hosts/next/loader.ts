import { isDependency, isIconlayer, LAYER, SourceFile } from "@iconlayer/scan";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { LoaderContext } from "webpack";
import type { Source } from "../../decide/build-plan.js";
import { printLink } from "../../emit/edits.js";
import { printModule } from "../../emit/print-module.js";
import { removeParts, rewriteFile } from "../../emit/rewrite-file.js";
import type { Target } from "../../emit/target.js";
import { specifierFor, stubModules, stubPath } from "../stubs.js";
import { printHold } from "./hold-runtime.js";
import type { LoaderOptions, PlanFile } from "./loader-options.js";

let latest: { text: string; plan: PlanFile } | undefined;

/** Every worker follows the one plan that the configuration's process has written. */
function readPlan(planFile: string): PlanFile {
  let text: string;
  try {
    text = readFileSync(planFile, "utf8");
  } catch (cause) {
    if (latest) return latest.plan;
    throw new Error(`[iconlayer] ${planFile} is gone. Start Next.js again.`, { cause });
  }
  if (latest?.text !== text) {
    const plan = JSON.parse(text) as PlanFile;
    // A page that has not yet updated may want an old module.
    latest = { text, plan: { ...plan, modules: { ...latest?.plan.modules, ...plan.modules } } };
  }
  return latest.plan;
}

/**
 * A loader is not told whether it compiles for a Server Component. So a Phosphor icon is imported
 * through a stub, which imports `#twin`, which the `react-server` condition sends to one of two more.
 */
function twinOf(importer: string, client: Source, server: Source): Source {
  const { moduleSpecifier } = stubModules(stubPath("twin"));
  const pairs = [client, server].map((source) => [
    "module" in source
      ? moduleSpecifier(source.module)
      : specifierFor(source.path, stubPath("twin")),
    source.imported,
  ]);
  const query = Buffer.from(JSON.stringify(pairs)).toString("base64url");
  const path = stubPath("twin");
  return { specifier: `${specifierFor(path, importer)}?${query}`, imported: "default", path };
}

function twinModule(stub: string, query: string): string {
  if (stub === "twin") return `export { default } from "#twin/${query}";`;
  const pairs = JSON.parse(Buffer.from(query, "base64url").toString()) as [string, string][];
  const [specifier, imported] = pairs[stub === "server" ? 1 : 0]!;
  return printLink("export", { specifier, imported, name: "default" });
}

/** Turbopack does not tell which imports it made, so the loader looks at each file that it is given. */
function checkIsKnown({ importers }: PlanFile, path: string, code: string): void {
  if (!importers || importers.includes(path) || isDependency(path) || isIconlayer(path)) return;
  const { specifiers } = new SourceFile(path, code);
  if (![...specifiers].some((specifier) => specifier.startsWith(LAYER))) return;
  throw new Error(
    `[iconlayer] ${path} uses ${LAYER}, but the scan did not find it, and icons were compiled without it. Set the \`root\` option to a folder that holds it, stop ignoring it, or write its import out in a file that is there.`,
  );
}

/** The compiler as a Turbopack loader. */
export default function loader(this: LoaderContext<LoaderOptions>, code: string): void {
  const { planFile, holders, isForParts, omitsMaps } = this.getOptions();
  const { resourcePath: path } = this;
  const query = this.resourceQuery.slice(1);
  const stub = query && /^iconlayer-(glyph|twin|client|server)\.js$/.exec(basename(path))?.[1];
  if (stub && stub !== "glyph") return this.callback(null, twinModule(stub, query));

  this.addDependency(planFile);
  const plan = readPlan(planFile);
  const target: Target = {
    ...stubModules(path),
    chooseTwin: (client, server) => twinOf(path, client, server),
  };
  if (stub) {
    const module = printModule(plan, query, target);
    if (module !== undefined) return this.callback(null, module);
    throw new Error(
      `[iconlayer] No file uses the icon ${query} any more. Delete the .next folder.`,
    );
  }
  checkIsKnown(plan, path, code);
  const file = plan.files[path];
  const output = isForParts
    ? removeParts(plan, path, code)
    : file && rewriteFile(file, new SourceFile(path, code), code, target);
  const hold = holders?.[path] ? printHold(holders[path]) : "";
  const map = output && !omitsMaps ? Object(output.map) : undefined;
  this.callback(null, (output?.code ?? code) + hold, map);
}
