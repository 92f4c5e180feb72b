import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Icon bytes with the plugin, over those of the library alone. */
interface Ratios {
  pluginOnly: number;
  migrated: number;
}

/** The first release's figures for the apps of docs/performance.md, by their packages' names. */
const RECORDED = new Map<string, Ratios>([
  ["shadcn-admin", { pluginOnly: 0.76, migrated: 0.927 }],
  ["anything-llm-frontend", { pluginOnly: 0.466, migrated: 0.386 }],
  ["studio-admin", { pluginOnly: 0.572, migrated: 0.868 }],
  ["mantine-next-template", { pluginOnly: 0.911, migrated: 1.285 }],
]);

const LEEWAY = 1.03;

/** A recorded app may get a little worse. To any other, the plugin alone must add next to nothing. */
export function targetsFor(app: string): Partial<Ratios> {
  const { name } = JSON.parse(readFileSync(join(app, "package.json"), "utf8")) as { name: string };
  const recorded = RECORDED.get(name);
  if (!recorded) return { pluginOnly: 1.01 };
  const allowed = (ratio: number): number => Number((ratio * LEEWAY).toFixed(3));
  return { pluginOnly: allowed(recorded.pluginOnly), migrated: allowed(recorded.migrated) };
}
