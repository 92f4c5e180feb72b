import type { NextConfig } from "next";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { addToTurbopack } from "./hosts/next/add-to-turbopack.js";
import { addToWebpack } from "./hosts/next/add-to-webpack.js";
import { nextVersion } from "./hosts/next/next-version.js";
import { checkOptions, OPTION_NAMES, type Options } from "./options.js";

export type { Options };

type ConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig },
) => NextConfig | Promise<NextConfig>;

/** Next.js does not tell its configuration which folder `next build <folder>` was given. */
function appFolder(): string {
  const caller = /(?:\(|at (?:async )?)([^()\n]*(?:\([^()\n]*\)[^()\n]*)*next\.config\.[\w.]+)/
    .exec(new Error().stack ?? "")?.[1]
    ?.replace(/^.* \(/, "");
  if (!caller) return process.cwd();
  return dirname(caller.startsWith("file:") ? fileURLToPath(caller) : caller);
}

/** The other plugins take the options first, and Next.js would only remark on an unknown key. */
function checkConfig(config: object): void {
  const stray = OPTION_NAMES.find((name) => name in config);
  if (stray) {
    throw new TypeError(
      `[iconlayer] "${stray}" belongs in the second argument: withIconlayer(nextConfig, { ${stray} }).`,
    );
  }
}

function addCompiler(config: NextConfig, options: Options, folder: string): NextConfig {
  const own = [`/${config.distDir ?? ".next"}`, ".next", "/public"];
  const exclude = [...own, ...(options.exclude ?? [])];
  const settings = { ...options, exclude, root: resolve(folder, options.root ?? ".") };
  const { NODE_ENV, TURBOPACK, __NEXT_DEV_SERVER } = process.env;
  const development = !!__NEXT_DEV_SERVER || NODE_ENV === "development";
  // `next start` sets no TURBOPACK and never calls `webpack`, so it scans nothing.
  return TURBOPACK
    ? addToTurbopack(config, settings, development, nextVersion(folder))
    : { ...config, webpack: addToWebpack(config.webpack, settings) };
}

/**
 * Adds the Iconlayer compiler to a Next.js configuration, for Turbopack and webpack. An object gives
 * an object, so other wrappers can go inside or outside.
 */
export default function withIconlayer(config: ConfigFunction, options?: Options): ConfigFunction;
export default function withIconlayer(
  config: Promise<NextConfig>,
  options?: Options,
): Promise<NextConfig>;
export default function withIconlayer(config?: NextConfig, options?: Options): NextConfig;
export default function withIconlayer(
  config: NextConfig | Promise<NextConfig> | ConfigFunction = {},
  options?: Options,
): NextConfig | Promise<NextConfig> | ConfigFunction {
  const checked = checkOptions(options);
  checkConfig(config);
  const folder = appFolder();
  const add = (resolved: NextConfig): NextConfig => addCompiler(resolved, checked, folder);
  if (typeof config === "function") {
    return async (...context: Parameters<ConfigFunction>) => add(await config(...context));
  }
  return config instanceof Promise ? config.then(add) : add(config);
}
