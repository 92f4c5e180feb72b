import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildApp } from "./build-app.js";
import type { BuildJob } from "./build-job.js";
import { mainLibrary, writeStubs } from "./write-stubs.js";

export interface AppToMeasure {
  /** The app as it is, installed. */
  app: string;
  /** A copy on which `iconlayer migrate` has run. */
  migrated?: string | undefined;
  /** The package whose icons are counted. Default: the one that most files import. */
  library?: string | undefined;
  /** Receives a folder for each build, and the compiler's reports. */
  outDir: string;
}

/** Gzipped bytes of JavaScript, over those of a build whose icons are empty components. */
export interface IconBytes {
  library: string;
  alone: number;
  pluginOnly: number;
  migrated?: number;
}

async function scriptBytes(job: BuildJob): Promise<number> {
  await buildApp(job);
  return readdirSync(job.outDir, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js"))
    .map((name) => gzipSync(readFileSync(join(job.outDir, name)), { level: 9 }).length)
    .reduce((sum, bytes) => sum + bytes, 0);
}

export async function measureApp(options: AppToMeasure): Promise<IconBytes> {
  const { app, migrated, outDir, library = mainLibrary(app) } = options;
  if (!library) throw new Error(`${app} imports no icon library that Iconlayer knows.`);
  mkdirSync(outDir, { recursive: true });
  const stubs = writeStubs(app, library, outDir);
  const without = await scriptBytes({ app, stubs, outDir: join(outDir, "stubbed") });
  const iconBytes = async (name: string, job: Omit<BuildJob, "outDir">): Promise<number> =>
    (await scriptBytes({ ...job, outDir: join(outDir, name) })) - without;
  return {
    library,
    alone: await iconBytes("alone", { app }),
    pluginOnly: await iconBytes("plugin-only", { app, compiled: true }),
    ...(migrated && { migrated: await iconBytes("migrated", { app: migrated, compiled: true }) }),
  };
}
