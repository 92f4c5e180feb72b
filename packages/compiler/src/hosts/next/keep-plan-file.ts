import { LAYER } from "@iconlayer/scan";
import { existsSync, mkdirSync, readFileSync, renameSync, watch, writeFileSync } from "node:fs";
import type { FSWatcher } from "node:fs";
import { dirname } from "node:path";
import type { Mode } from "../../decide/build-plan.js";
import { Compiler, type CompilerOptions } from "../compiler.js";
import { publishReport } from "../publish-report.js";
import { filesWithoutMention } from "../source-path.js";
import { findHolders, type Holders } from "./hold-runtime.js";
import type { PlanFile } from "./loader-options.js";

/** What the loader must be given besides the team's files that mention icons. */
export interface Reach {
  files: string[];
  packages: string[];
  holders: Holders;
}

const foldersOf = ({ assumptions }: Compiler): string[] => [
  ...new Set([...assumptions.folders, ...assumptions.files.map(dirname)]),
];

/** It holds no reasons, whose lines would change it at every edit. */
function writePlan(path: string, compiler: Compiler, mode: Mode): void {
  const { files, modules, shared, removedParts } = compiler.plan(mode);
  const importers = mode.isFinal ? compiler.assumptions.importers[LAYER] : undefined;
  const text = JSON.stringify({
    files,
    modules,
    shared,
    removedParts,
    importers,
  } satisfies PlanFile);
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, text);
    renameSync(`${path}.${process.pid}`, path);
  } catch (error) {
    // A custom production server reads the configuration too, perhaps on a read-only disk.
    console.warn(
      `[iconlayer] Cannot write ${path}, which Turbopack needs to compile icons. Make that folder writable. ${String(error)}`,
    );
  }
}

/**
 * Watches folder by folder, since a recursive watch would crawl `node_modules` on Linux.
 * `changed` returns the folders to watch from then on.
 */
function watchFolders(first: string[], changed: () => string[]): void {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => update(new Set(changed())), 20).unref();
  };
  const update = (folders: Set<string>): void => {
    for (const [folder, watcher] of watchers) {
      if (folders.has(folder)) continue;
      watcher.close();
      watchers.delete(folder);
    }
    for (const folder of folders) {
      if (watchers.has(folder) || !existsSync(folder)) continue;
      watchers.set(folder, watch(folder, { persistent: false }, schedule).on("error", schedule));
    }
  };
  update(new Set(first));
}

/**
 * Turbopack reruns a loader only when a file that it named changes, and any file may make a weight
 * reachable. So this process follows the project, and the loaders read the plan that it writes.
 */
export function keepPlanFile(path: string, options: CompilerOptions, development: boolean): Reach {
  const mode = { development, isFinal: !development, isBundled: true, hasServer: true };
  const compiler = new Compiler(options);
  compiler.recall();
  writePlan(path, compiler, mode);
  publishReport(compiler.options, compiler.plan(development && options.report ? undefined : mode));
  compiler.remember();
  if (development) {
    watchFolders(foldersOf(compiler), () => {
      if (compiler.refresh()) writePlan(path, compiler, mode);
      return foldersOf(compiler);
    });
  }
  const packages = options.skipsInstalled ? [] : compiler.assumptions.installed;
  const holders = development ? {} : findHolders(compiler.project);
  return {
    holders,
    files: [...filesWithoutMention(compiler.plan(mode)), ...Object.keys(holders)],
    packages: packages.map(({ name }) => name),
  };
}
