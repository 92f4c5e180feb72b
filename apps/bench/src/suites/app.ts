import { join, resolve } from "node:path";
import { measureApp } from "../app/measure-app.js";
import { targetsFor } from "../app/public-apps.js";
import type { Row } from "../row.js";

const OUTPUT = join(import.meta.dirname, "../../.tmp/app");

/**
 * The icon bytes of any installed Vite or Next.js app, with the plugin, over those without it. `APP`
 * names its folder, `MIGRATED` a migrated copy, and `LIBRARY` the package to count. The builds and
 * the compiler's reports stay in `.tmp/app`.
 */
export default async function measure(): Promise<Row[]> {
  const { APP, MIGRATED, LIBRARY, INIT_CWD = "." } = process.env;
  if (!APP) return [];
  const app = resolve(INIT_CWD, APP);
  const { library, alone, pluginOnly, migrated } = await measureApp({
    app,
    migrated: MIGRATED && resolve(INIT_CWD, MIGRATED),
    library: LIBRARY,
    outDir: OUTPUT,
  });
  const targets = targetsFor(app);
  const row = (name: string, bytes: number, max: number | undefined): Row => ({
    name,
    max,
    value: bytes / alone,
    note: `${bytes} bytes, against ${alone} for ${library} alone`,
  });
  return [
    row("plugin only", pluginOnly, targets.pluginOnly),
    ...(migrated === undefined
      ? []
      : [row("migrated, with the plugin", migrated, targets.migrated)]),
  ];
}
