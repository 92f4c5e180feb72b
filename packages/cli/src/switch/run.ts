import { classifySpecifier, LIBRARIES, type Library } from "@iconlayer/scan";
import { CliError } from "../cli-error.js";
import { openProject, type OpenedProject } from "../rewrite/open-project.js";
import { readTags, type PublishedTags } from "../search-index/read-tags.js";
import { openLibrary, PACKAGES } from "../sources/library/open-library.js";
import { OwnModules } from "./own-modules.js";
import { openTarget, type Target } from "./target.js";

/** A library, or one of its sets. */
export interface Origin {
  library: Library;
  set?: string | undefined;
}

/** What one run works on. */
export interface Run {
  opened: OpenedProject;
  published: PublishedTags;
  target: Target;
  /** Set if the target is a folder. */
  modules: OwnModules | undefined;
  isOld(origin: Origin): boolean;
}

function readFrom(given: string | undefined, target: Target, dir: string): Run["isOld"] {
  const newSets = new Set(target.icons.map(({ set }) => set?.specifier));
  // The packs of one package are as far apart as libraries are.
  const isNew = ({ library, set }: Origin): boolean =>
    library.id === target.library?.id && (library.sets !== "folders" || !set || newSets.has(set));
  if (given === undefined) return (origin) => !isNew(origin);

  const whole = LIBRARIES.filter(({ id, package: name }) => given === id || given === name);
  const one = whole.length === 0 ? classifySpecifier(given) : undefined;
  if (!openLibrary(given, dir)) {
    throw new CliError(`--from ${given} is not a library. Choose one of: ${PACKAGES}.`, 2);
  }
  const { library } = one ?? { library: whole[0]! };
  if (isNew({ library, set: one?.set ?? "any" })) {
    throw new CliError(`--from and --to both name ${target.title}. Name two libraries.`, 2);
  }
  return (origin) =>
    !isNew(origin) && (one ? origin.set === one.set : whole.includes(origin.library));
}

export async function openRun(
  given: string,
  { from, to, out, write }: { from?: string; to: string; out?: string; write?: boolean },
): Promise<Run> {
  const opened = openProject(given, { write });
  const { dir } = opened;
  const published = readTags(dir);
  const target = await openTarget(to, { dir, out: out ?? dir, published });
  if (out && !target.files) {
    throw new CliError("--out is for a folder of SVG files, and --to names a library.", 2);
  }
  const modules = target.files && new OwnModules(target.files, to, opened, out);
  return { opened, published, target, modules, isOld: readFrom(from, target, dir) };
}
