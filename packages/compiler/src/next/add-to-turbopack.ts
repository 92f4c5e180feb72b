import type { NextConfig } from "next";
import { basename, join } from "node:path";
import { libraryAliases } from "../aliased-libraries.js";
import { readAliases } from "../bundlers/read-config.js";
import { cacheFolder } from "../cache/open-cache.js";
import { MENTIONS_ICONS, type CompilerOptions } from "../compiler.js";
import { ownFile } from "../own-package.js";
import { keepStamp } from "./keep-stamp.js";
import type { LoaderOptions } from "./loader-options.js";
import type { IsBefore } from "./next-version.js";

type Turbopack = NonNullable<NextConfig["turbopack"]>;
type Rules = NonNullable<Turbopack["rules"]>;
type Loader = { loader: string; options: Record<string, string> };

/** Next.js reads its configuration again in each worker, and those inherit the environment. */
function onceForAllWorkers(options: LoaderOptions): string[] {
  const key = JSON.stringify(options);
  const [known, quiet] = JSON.parse(process.env.ICONLAYER_TURBOPACK ?? "[]") as [
    string?,
    string[]?,
  ];
  if (known === key) return quiet!;
  const names = keepStamp(options).map((path) => basename(path));
  process.env.ICONLAYER_TURBOPACK = JSON.stringify([key, names]);
  return names;
}

const SOURCE_FILES = "*.{js,jsx,mjs,ts,tsx,mts}";
const SOURCE_FILES_AGAIN = "*.{mts,tsx,ts,mjs,jsx,js}";
const STUBS = "iconlayer-*.js";

function rulesWithConditions(own: Rules, loaders: Loader[], quietNames: string[]): Rules {
  const quiet = quietNames.map((name) => ({
    path: new RegExp(`${name.replace(/[^\w-]/g, ".")}$`),
  }));
  const condition = {
    any: [
      { path: /stubs\/iconlayer-\w+\.js$/ },
      { all: [{ not: "foreign" as const }, { any: [{ content: MENTIONS_ICONS }, ...quiet] }] },
    ],
  };
  // Last, because the loaders of the last rule run first.
  return { ...own, [SOURCE_FILES]: [...[own[SOURCE_FILES] ?? []].flat(), { loaders, condition }] };
}

/** Before Next.js 16, a glob has one rule, and its keys are the conditions. */
function rulesBefore16(own: Rules, loaders: Loader[]): object {
  const glob = SOURCE_FILES in own ? SOURCE_FILES_AGAIN : SOURCE_FILES;
  return { ...own, [STUBS]: { loaders }, [glob]: { foreign: false, default: { loaders } } };
}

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
  const alias = libraryAliases(readAliases(settings.resolveAlias));
  const mode = development ? "development" : "production";
  const stamp = join(cacheFolder(compiler.root), `${mode}.stamp`);
  // Next.js refuses options that JSON would change.
  const options = JSON.parse(
    JSON.stringify({ compiler: { ...compiler, alias }, development, stamp }),
  );
  const quietNames = onceForAllWorkers(options);
  const loaders = [{ loader: ownFile("dist/esm/next/loader.js"), options }];

  if (!isBefore(16)) {
    const rules = rulesWithConditions(turbopack?.rules ?? {}, loaders, quietNames);
    return { ...config, turbopack: { ...turbopack, rules } };
  }
  const withRules: object = { ...settings, rules: rulesBefore16(settings.rules ?? {}, loaders) };
  if (!isBefore(15, 3)) return { ...config, turbopack: withRules };
  const stillExperimental: object = { ...experimental, turbo: withRules };
  return { ...config, experimental: stillExperimental };
}
