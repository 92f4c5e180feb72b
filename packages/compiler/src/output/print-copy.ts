import { parentOf, type IconSet, type Node } from "@iconlayer/scan";
import MagicString from "magic-string";
import { basename } from "node:path";
import type { ImportedIcon } from "../imports/imported-icon.js";
import { readModule, type LibraryModule } from "../imports/library-module.js";
import type { Plan } from "../plan/plan.js";
import { partId } from "./icon-sources.js";
import { fileSpecifier, librarySpecifier } from "./module-writer.js";
import type { Target } from "./target.js";

/** Removes one item of a list or one property of an object, with the comma after it. */
function removeItem(text: MagicString, node: Node): void {
  const rest = text.original.slice(node.end, parentOf(node).end);
  text.remove(node.start, node.end + (/^\s*,/.exec(rest)?.[0].length ?? 0));
}

/** The icon's own module for one set, or else the module of its weights. */
function moduleOf({ artwork }: ImportedIcon, set: IconSet, isData: boolean): LibraryModule {
  const module = readModule(set.directImport(artwork.name)!.path)!;
  return isData ? module.data! : module;
}

/** A library's module of one icon, less the weights that nothing asks for and the keys. */
export function printCopy(
  plan: Plan,
  icon: ImportedIcon,
  { set, isData }: { set: IconSet; isData: boolean },
  target: Target,
): string {
  const module = moduleOf(icon, set, isData);
  const text = new MagicString(module.file.text);
  const kept = module.weights.size > 0 ? plan.components.weightsOf(icon)?.weights : undefined;
  for (const [weight, entry] of module.weights)
    if (kept?.has(weight) === false) removeItem(text, entry);
  if (module.keys.length > 0 && !target.development && !plan.components.keepsKeys) {
    for (const key of module.keys) removeItem(text, key);
  }

  const specifierOf = (path: string): string => {
    if (path === module.data?.file.path) return target.moduleSpecifier(partId(icon, "data"));
    // What an icon is made with is exported under the name of its file.
    const exported = set.directImport(basename(path).split(".")[0]!);
    return exported?.path === path
      ? librarySpecifier(target, set, exported)
      : fileSpecifier(target, path);
  };
  for (const { node, path } of module.imports) {
    if (path) text.update(node.start, node.end, JSON.stringify(specifierOf(path)));
  }
  // The map is the original's, and lies beside that.
  return text.toString().replace(/^\/\/# sourceMappingURL=.*$/m, "");
}
