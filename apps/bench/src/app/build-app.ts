import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { BuildJob } from "./build-job.js";

/** Some apps write their whole environment into the bundle. */
const run = (cwd: string, args: string[], env: object = {}): Promise<unknown> =>
  promisify(execFile)(process.execPath, args, { cwd, env: { ...env }, maxBuffer: Infinity });

const nextConfigIn = (app: string): string | undefined =>
  readdirSync(app).find((name) => /^next\.config\.[cm]?[jt]s$/.test(name));

/** A configuration that adds the stubs or the plugin to the app's own. */
function wrapNextConfig(own: string, { app, outDir, compiled, stubs = {} }: BuildJob): string {
  const plugin = fileURLToPath(import.meta.resolve("@iconlayer/compiler/next"));
  const aliases = Object.entries(stubs).map(([name, path]) => [name, `./${relative(app, path)}`]);
  return `import own from ${JSON.stringify(`./${own}`)};
    import withIconlayer from ${JSON.stringify(plugin)};
    export default async (...context) => {
      const given = await (typeof own === "function" ? own(...context) : own);
      const resolveAlias = { ...given.turbopack?.resolveAlias, ...Object.fromEntries(${JSON.stringify(aliases)}) };
      const config = {
        ...given,
        distDir: ".next",
        // A static export would need the pages, which are not rendered.
        output: undefined,
        typescript: { ignoreBuildErrors: true },
        // Turbopack reads nothing outside its root, and the plugin is in this checkout.
        turbopack: { ...given.turbopack, root: "/", resolveAlias },
      };
      return ${compiled ? `withIconlayer(config, { report: ${JSON.stringify(`${outDir}.json`)} })` : "config"};
    };`;
}

/** Next.js takes no configuration but the file in the app, so that is set aside for the build. */
async function buildWithNext(job: BuildJob, name: string): Promise<void> {
  const { app, outDir } = job;
  const path = join(app, name);
  const aside = join(app, `own.${name}`);
  const wrapper = join(app, name.endsWith("ts") ? "next.config.ts" : "next.config.mjs");
  const next = createRequire(path).resolve("next/dist/bin/next");
  renameSync(path, aside);
  try {
    writeFileSync(wrapper, wrapNextConfig(basename(aside).replace(/\.ts$/, ""), job));
    // Compiling alone renders no page, so it needs none of the app's services.
    await run(app, [next, "build", "--turbopack", "--experimental-build-mode", "compile"], {
      PATH: dirname(process.execPath),
      NEXT_TELEMETRY_DISABLED: "1",
    });
  } finally {
    rmSync(wrapper, { force: true });
    renameSync(aside, path);
  }
  rmSync(outDir, { recursive: true, force: true });
  cpSync(join(app, ".next/static"), outDir, { recursive: true });
}

/** Builds an installed Vite or Next.js app for production, with its own tools. */
export async function buildApp(job: BuildJob): Promise<void> {
  if (!existsSync(join(job.app, "package.json"))) {
    throw new Error(`${job.app} has no package.json. Name the folder of a Vite or Next.js app.`);
  }
  const nextConfig = nextConfigIn(job.app);
  if (nextConfig) return buildWithNext(job, nextConfig);
  const script = fileURLToPath(new URL("build-with-vite.js", import.meta.url));
  await run(job.app, [script, JSON.stringify(job)]);
}
