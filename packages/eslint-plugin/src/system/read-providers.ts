import { elementMadeBy, isDependency, isLayer, isUnset, listKeys } from "@iconlayer/scan";
import { TEST_FILE, type Made, type Tracer, type Value } from "@iconlayer/scan";
import { callsIn, filesMentioning } from "../facts/find-calls.js";
import { stringsIn } from "../facts/values.js";
import { hidNames } from "../first-release.js";
import { WORD_KINDS, type WordKind } from "./read-system.js";

/** What all the `IconProvider`s of a project declare. They share one context, so it may reach any icon. */
export interface Providers {
  words: Record<WordKind, Set<string>>;
  /** The kinds of which there may be more at run time. */
  open: Set<WordKind>;
  /** The tokens that a system's provider uses, and so hands on to the icons of other systems. */
  handedOn: Set<string>;
  /** Whether there is any outside tests and stories. */
  exist: boolean;
  /** The first release took any name for possible under one of them. */
  wereOpen: boolean;
}

const USE_TOKENS = ["size", "color", "secondaryColor", "variant"];

/** A package's provider passes on props that may never be given, and so proves nothing. */
const isSeen = (value: Value): boolean => value.kind !== "hidden" || !isDependency(value.file.path);

function findProviders({ project, origins }: Tracer): (Made & { isOfSystem: boolean })[] {
  return filesMentioning(project, "IconProvider").flatMap((file) =>
    callsIn(file).flatMap((node) => {
      const element = elementMadeBy(origins, file, node);
      const origin = element && origins.of(file, element.tag);
      return isLayer(origin, "IconProvider") ? { ...element!, isOfSystem: !!origin.system } : [];
    }),
  );
}

export function readProviders(tracer: Tracer): Providers {
  const elements = findProviders(tracer);
  const providers: Providers = {
    words: { icons: new Set(), variants: new Set(), sizes: new Set(), colors: new Set() },
    open: new Set(),
    handedOn: new Set(),
    exist: elements.some(({ file }) => !TEST_FILE.test(file.path)),
    wereOpen: elements.some((element) => hidNames(tracer.origins, element)),
  };
  for (const element of elements) {
    const given = (prop: string): Value[] =>
      tracer.values.inProps(element, [prop]).filter((value) => !isUnset(value) && isSeen(value));
    for (const kind of WORD_KINDS) {
      const { declared, isOpen } = listKeys(tracer.values, given(kind));
      for (const word of declared.keys()) providers.words[kind].add(word);
      if (isOpen) providers.open.add(kind);
    }
    if (!element.isOfSystem) continue;
    for (const token of stringsIn(USE_TOKENS.flatMap(given))) providers.handedOn.add(token);
  }
  return providers;
}
