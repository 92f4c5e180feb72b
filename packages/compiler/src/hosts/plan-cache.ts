import {
  classifySpecifier,
  confirmSnapshot,
  foldersUp,
  openIconSet,
  takeSnapshot,
} from "@iconlayer/scan";
import type { DiskCache, Project, ProjectOptions, ProjectSnapshot } from "@iconlayer/scan";
import { dirname, join } from "node:path";
import type { BuildPlan } from "../decide/build-plan.js";
import type { Answers } from "./ask-bundler.js";
import type { Assumptions } from "./assumptions.js";

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** All that follows from one state of a project, given what the bundler answered. */
export interface Results {
  answers: Answers;
  assumptions?: Assumptions;
  /** By mode. */
  plans: Record<string, BuildPlan>;
}

interface Entry {
  snapshot: ProjectSnapshot;
  results: Results;
}

const keyOf = (options: ProjectOptions): unknown[] => [
  "plans",
  JSON.stringify(options),
  process.env.NODE_ENV,
];

/** Has the project take note of the installed packages, which a plan reads in its own ways. */
function noteInstallation(project: Project): void {
  const { byPackage, dependencies } = project.links;
  const folders = new Set([...dependencies].map((path) => project.installed.at(path)?.folder));
  const barrels = new Set<string | undefined>();
  for (const [specifier, importers] of byPackage) {
    const barrel = classifySpecifier(specifier)?.set;
    if (!barrel) continue;
    for (const { file } of importers) {
      const path = project.resolve(barrel, file.path);
      if (!barrels.has(path)) folders.add(openIconSet(barrel, dirname(file.path))?.folder);
      barrels.add(path);
    }
  }
  const manifests = [...folders].flatMap((folder) => (folder ? join(folder, "package.json") : []));
  const lockfiles = foldersUp(project.options.root).flatMap((folder) =>
    LOCKFILES.map((name) => join(folder, name)),
  );
  for (const path of [...manifests, ...lockfiles]) void project.file(path)?.text;
}

/** The results of an earlier process, as long as neither the project nor the options have changed. */
export function recall(cache: DiskCache, options: ProjectOptions): Results | undefined {
  const entry = cache.read<Entry>(keyOf(options));
  const snapshot = entry && confirmSnapshot(entry.snapshot, options);
  if (snapshot && snapshot !== entry.snapshot) cache.write(keyOf(options), { ...entry, snapshot });
  return snapshot && entry.results;
}

export function remember(
  cache: DiskCache,
  options: ProjectOptions,
  project: Project,
  results: Results,
): void {
  // The bundler brought such files, and the disk cannot tell whether it would again.
  if (project.adopted.length > 0 || project.options.exposed) return;
  noteInstallation(project);
  cache.write(keyOf(options), { snapshot: takeSnapshot(project, performance.timeOrigin), results });
}
