import { existsSync, mkdirSync, readFileSync, renameSync, watch, writeFileSync } from "node:fs";
import type { FSWatcher } from "node:fs";
import { dirname } from "node:path";
import { Compiler } from "../compiler.js";
import { publishReport } from "../output/publish-report.js";
import type { LoaderOptions } from "./loader-options.js";

function writeStamp(compiler: Compiler, { stamp, development }: LoaderOptions): void {
  const fingerprint = compiler.fingerprint(!development);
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

/** Watches folder by folder, since a recursive watch would crawl `node_modules` on Linux. */
function watchProject({ graph }: Compiler, changed: () => void): void {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      changed();
      update();
    }, 20).unref();
  };
  const update = (): void => {
    const folders = new Set([...graph.folders, ...[...graph.files.keys()].map(dirname)]);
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
  update();
}

/**
 * Turbopack reruns a loader only when a file that it named changes, and any file may make a weight
 * reachable. So this process follows the project, and the loaders name the stamp that it writes.
 */
export function keepStamp(options: LoaderOptions): Compiler {
  const compiler = new Compiler(options.compiler);
  writeStamp(compiler, options);
  publishReport(compiler);
  if (options.development) {
    watchProject(compiler, () => compiler.refresh() && writeStamp(compiler, options));
  }
  return compiler;
}
