import { existsSync, mkdirSync, readFileSync, renameSync, watch, writeFileSync } from "node:fs";
import type { FSWatcher } from "node:fs";
import { dirname } from "node:path";
import { ProjectMemory } from "../cache/project-memory.js";
import { Compiler } from "../compiler.js";
import { createReport, type Report } from "../output/create-report.js";
import { publishReport } from "../output/publish-report.js";
import type { LoaderOptions } from "./loader-options.js";

/** What the configuration needs of a plan. */
interface Outline {
  fingerprint: string;
  quietFiles: string[];
  folders: string[];
  report: Report | undefined;
}

const foldersOf = ({ graph }: Compiler): string[] => [
  ...new Set([...graph.sources.folders, ...[...graph.links.files.keys()].map(dirname)]),
];

function writeStamp(stamp: string, fingerprint: string): void {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint) return;
  try {
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(`${stamp}.${process.pid}`, fingerprint);
    renameSync(`${stamp}.${process.pid}`, stamp);
  } catch (error) {
    // A custom production server reads the configuration too, perhaps on a read-only disk.
    console.warn(
      `[iconlayer] Cannot write ${stamp}, so Turbopack may keep icons that are out of date. Make that folder writable. ${String(error)}`,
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
 * reachable. So this process follows the project, and the loaders name the stamp that it writes.
 * Returns the files to compile though they do not mention icons.
 */
export function keepStamp({ compiler: options, development, stamp }: LoaderOptions): string[] {
  const lean = !development;
  const memory = new ProjectMemory<Outline>(options, `turbopack ${lean}`);
  let compiler: Compiler | undefined;
  let outline = memory.recall();
  if (!outline) {
    compiler = new Compiler(options);
    outline = {
      fingerprint: compiler.fingerprint(lean),
      quietFiles: compiler.quietFiles(),
      folders: foldersOf(compiler),
      report: options.report ? createReport(compiler.plan) : undefined,
    };
    memory.keep(compiler, outline);
  }
  const { fingerprint, quietFiles, folders, report } = outline;
  writeStamp(stamp, fingerprint);
  if (report) publishReport(options, () => report);
  if (development) {
    watchFolders(folders, () => {
      const isChanged = compiler?.refresh() ?? true;
      compiler ??= new Compiler(options);
      if (isChanged) writeStamp(stamp, compiler.fingerprint(lean));
      return foldersOf(compiler);
    });
  }
  return quietFiles;
}
