import { IMPORTING_FILE, isIconlayer, isInside, LAYER } from "@iconlayer/scan";
import { existsSync, realpathSync } from "node:fs";
import type { Question } from "./assumptions.js";

/** Where the bundler finds an import: an id, `false` if it leaves it out, or no answer. */
export type Probe = (specifier: string, importer: string) => Promise<string | false | undefined>;

/** What only the running bundler can tell. */
export interface Answers {
  /** The packages that it does not take from their installed files: external, shared or aliased. */
  foreign: string[];
  /** The imports that lead elsewhere than the scan thought. */
  links: { specifier: string; importer: string; target: string }[];
  /** Whether the output shares its providers with other builds. */
  library: boolean;
}

export const NO_ANSWERS: Answers = { foreign: [], links: [], library: false };

interface Resolving {
  resolve(specifier: string, importer: string): Promise<{ id: string; external: unknown } | null>;
}

/** Rollup leaves out what nothing resolves, too. */
export const askRollup =
  (context: Resolving): Probe =>
  async (specifier, importer) => {
    const found = await context.resolve(specifier, importer);
    return !!found && !found.external && found.id;
  };

/** The real path behind a bundler's id, if it is a file's. */
export function fileOf(id: string | false | undefined): string | undefined {
  const path = id && id.split("?")[0];
  return path && !path.includes("\0") && existsSync(path) ? realpathSync(path) : undefined;
}

/** Asks the bundler about the imports that a plan rests on. */
export async function askBundler(
  questions: Question[],
  probe: Probe,
  keptWhole: ReadonlySet<string>,
): Promise<Answers> {
  const answers: Answers = { foreign: [], links: [], library: false };
  for (const { specifier, importer, package: about, targets } of questions) {
    // An import that fails is for the bundler to report, if it gets there.
    const ask = (asked: string) => probe(asked, importer).catch(() => undefined);
    const id = await ask(specifier);
    const path = fileOf(id);
    if (targets && path && !targets.includes(path) && IMPORTING_FILE.test(path)) {
      answers.links.push({ specifier, importer, target: path });
    }
    if (!about || id === undefined) continue;
    const isInstalled = !!path && (about.folder ? isInside(about.folder, path) : isIconlayer(path));
    // An alias that only the bundler knows of may break the import of an icon's own module.
    const own = about.subpath && !keptWhole.has(about.name) && (await ask(about.subpath));
    if (!isInstalled || (own && !fileOf(own))) answers.foreign.push(about.name);
  }
  return { ...answers, library: answers.foreign.includes(LAYER) };
}
