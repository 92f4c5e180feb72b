import {
  isParsed,
  type Importer,
  classifySpecifier,
  type Library,
  keyOf,
  parentOf,
} from "@iconlayer/scan";
import type { Plan } from "./plan.js";

function takesWholeModule({ file, specifier }: Importer): boolean {
  if (
    !/(import|export|,)\s*\*|\b(import|require)\s*\(/.test(file.text) &&
    /\.[jt]sx?$/.test(file.path)
  ) {
    return false;
  }
  return (
    !isParsed(file) ||
    [...file.loads, ...file.exports.stars].some((each) => each.specifier === specifier) ||
    [...file.exports.named.values()].some(
      ({ from }) => from?.specifier === specifier && from.imported === "*",
    ) ||
    file.imports.some(
      ({ import: source, references }) =>
        source!.specifier === specifier &&
        source!.imported === "*" &&
        references.some((use) => !/Member/.test(parentOf(use).type) || !keyOf(parentOf(use))),
    )
  );
}

const known = new WeakMap<Plan, Map<Library, boolean>>();

/** Whether a library's root is loaded whatever the compiler does: by a dependency, or as a whole. */
export function loadsRoot(plan: Plan, library: Library): boolean {
  const answers = known.get(plan) ?? new Map<Library, boolean>();
  if (!answers.has(library)) {
    const importers = [...plan.graph.byPackage].flatMap(([specifier, each]) => {
      const source = classifySpecifier(specifier);
      return source?.library === library && source.kind === "set" ? each : [];
    });
    answers.set(library, plan.dependents.has(library.package) || importers.some(takesWholeModule));
    known.set(plan, answers);
  }
  return answers.get(library)!;
}
