import { mapValues } from "@iconlayer/core/internal";
import type { NextConfig } from "next";
import { basename, join, resolve } from "node:path";
import { ownFile } from "../../own-package.js";
import type { CompilerOptions } from "../compiler.js";
import { cacheFolder } from "../open-cache.js";
import { readAliases } from "../read-config.js";
import { inPackages, MENTIONS_ICONS } from "../source-path.js";
import { keepPlanFile, type Reach } from "./keep-plan-file.js";
import type { LoaderOptions } from "./loader-options.js";
import type { IsBefore } from "./next-version.js";

type Turbopack = NonNullable<NextConfig["turbopack"]>;
type Rules = NonNullable<Turbopack["rules"]>;

/** Next.js reads its configuration again in each worker, and those inherit the environment. */
function onceForAllWorkers(...given: Parameters<typeof keepPlanFile>): Reach {
  const key = JSON.stringify(given);
  const [known, inherited] = JSON.parse(process.env.ICONLAYER_TURBOPACK ?? "[]") as [
    string?,
    Reach?,
  ];
  const reach = known === key ? inherited! : keepPlanFile(...given);
  process.env.ICONLAYER_TURBOPACK = JSON.stringify([key, reach]);
  return reach;
}

const SOURCE_FILES = "*.{js,jsx,mjs,ts,tsx,mts}";
const SOURCE_FILES_AGAIN = "*.{mts,tsx,ts,mjs,jsx,js}";
const STUBS = "iconlayer-{glyph,twin,client,server}.js";
const PARTS = "iconlayer-parts.js";

const loadersWith = (options: LoaderOptions) => [
  { loader: ownFile("dist/esm/hosts/next/loader.js"), options },
];

function rulesWithConditions(own: Rules, planFile: string, reach: Reach): Rules {
  const { files, packages, holders } = reach;
  const named = files.map((path) => new RegExp(`${basename(path).replace(/[^\w-]/g, ".")}$`));
  const isWanted = { any: [{ content: MENTIONS_ICONS }, ...named.map((path) => ({ path }))] };
  const isRead = { any: [{ not: "foreign" as const }, { path: new RegExp(inPackages(packages)) }] };
  const condition = { any: [{ path: /stubs\/iconlayer-\w+\.js$/ }, { all: [isRead, isWanted] }] };
  const loaders = loadersWith({ planFile, holders });
  return {
    ...own,
    [PARTS]: { loaders: loadersWith({ planFile, isForParts: true }), condition: "browser" },
    // Last, because the loaders of the last rule run first.
    [SOURCE_FILES]: [...[own[SOURCE_FILES] ?? []].flat(), { loaders, condition }],
  };
}

/** Before Next.js 16, a glob has one rule, and its keys are the conditions. */
function rulesBefore16(own: Rules, options: LoaderOptions): object {
  const glob = SOURCE_FILES in own ? SOURCE_FILES_AGAIN : SOURCE_FILES;
  const { planFile } = options;
  const loaders = loadersWith(options);
  return {
    ...own,
    [STUBS]: { loaders },
    [PARTS]: { browser: { loaders: loadersWith({ planFile, isForParts: true }) } },
    [glob]: { foreign: false, default: { loaders } },
  };
}

/** A relative alias starts at the app's folder. */
const readTurbopackAliases = (setting: unknown, root: string): Record<string, string> =>
  mapValues(readAliases(setting), (to) => (to.startsWith(".") ? resolve(root, to) : to));

export function addToTurbopack(
  config: NextConfig,
  compiler: CompilerOptions,
  development: boolean,
  isBefore: IsBefore,
): NextConfig {
  if (isBefore(15, 2)) {
    console.warn(
      "[iconlayer] Icons are not compiled, because Turbopack before Next.js 15.2 cannot run the compiler. Update Next.js, or use webpack.",
    );
    return config;
  }
  const { turbopack, experimental } = config;
  const { turbo }: { turbo?: Turbopack } = Object(experimental);
  const settings = { ...turbo, ...turbopack };
  const alias = readTurbopackAliases(settings.resolveAlias, compiler.root);
  const planFile = join(
    cacheFolder(compiler.root),
    `${development ? "development" : "production"}.json`,
  );
  // Before Next.js 16, a rule cannot pick some packages out of `node_modules`.
  const options = {
    ...compiler,
    alias,
    extensions: settings.resolveExtensions,
    skipsInstalled: isBefore(16),
  };
  const reach = onceForAllWorkers(planFile, options, development);

  if (!isBefore(16)) {
    const rules = rulesWithConditions(turbopack?.rules ?? {}, planFile, reach);
    return { ...config, turbopack: { ...turbopack, rules } };
  }
  const forLoader = { planFile, holders: reach.holders, omitsMaps: isBefore(15, 3) };
  const withRules: object = { ...settings, rules: rulesBefore16(settings.rules ?? {}, forLoader) };
  if (!isBefore(15, 3)) return { ...config, turbopack: withRules };
  const stillExperimental: object = { ...experimental, turbo: withRules };
  return { ...config, experimental: stillExperimental };
}
