import { classifySpecifier, isWholeSet } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import type { Fault } from "../fault.js";
import { isNewOrigin } from "../first-release.js";

export function* unusedImport({ origins, file }: FileFacts): Iterable<Fault> {
  for (const { name, node, references, typeReferences, import: from } of file.imports) {
    if (from!.typeOnly || references.length + typeReferences.length > 0) continue;
    const origin = origins.of(file, node);
    if (origin?.kind !== "library") continue;
    if (!origin.icon && !(isWholeSet(origin) && classifySpecifier(from!.specifier))) continue;
    const message = `${name} is imported and never used. Remove the import.`;
    yield { node, subject: name, message, isNew: isNewOrigin(origin) };
  }
}
