import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CliError, isSystemError } from "../../cli-error.js";
import { listSvgFiles } from "./list-svg-files.js";

// This polls. File events stop for good when an export replaces the whole folder, and never arrive
// on some shared drives and container mounts.

const MIN_PAUSE_MS = 200;
/** The pause grows with the folder, so that looking takes a fortieth of the time. */
const PAUSE_PER_LOOK = 40;
/** One look can be slow for another reason, such as a computer that went to sleep. */
const MAX_PAUSE_MS = 10_000;

/** Text that differs whenever an SVG file is added, changed or removed. */
function stateOf(dir: string): string {
  try {
    const states = listSvgFiles(dir).map((path) => {
      const stats = statSync(join(dir, path), { throwIfNoEntry: false });
      return [path, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    });
    return states.join("\n");
  } catch (error) {
    if (isSystemError(error)) return error.message;
    throw error;
  }
}

/** Builds now, and again whenever an SVG file in the folders changes. A bad file does not stop it. */
export async function watchSources(
  dirs: readonly string[],
  build: () => Promise<void>,
): Promise<never> {
  const look = (): string => dirs.map(stateOf).join("\n");
  const attempt = async (isFirst?: boolean): Promise<void> => {
    try {
      await build();
    } catch (error) {
      // No later edit of a file can mend a mistake in the command.
      if (!(error instanceof CliError) || (isFirst && error.exitCode === 2)) throw error;
      console.error(`error: ${error.message}`);
    }
  };

  // Taken before the build, so that an edit during it is not missed.
  let built = look();
  await attempt(true);
  console.log(`Watching ${dirs.join(", ")}. Press Ctrl+C to stop.`);

  for (let seen = built; ;) {
    const started = performance.now();
    const state = look();
    const pause = Math.min((performance.now() - started) * PAUSE_PER_LOOK, MAX_PAUSE_MS);
    // Two equal looks mean that a batch of files has finished arriving.
    if (state === seen && state !== built) {
      built = state;
      await attempt();
    }
    seen = state;
    await sleep(state === built ? Math.max(pause, MIN_PAUSE_MS) : MIN_PAUSE_MS);
  }
}
