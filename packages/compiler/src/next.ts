import type { NextConfig } from "next";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { addToTurbopack } from "./next/add-to-turbopack.js";
import { addToWebpack } from "./next/add-to-webpack.js";
import { checkOptions, type Options } from "./options.js";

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

/** Adds the Iconlayer compiler to a Next.js configuration, for Turbopack and webpack. */
export default function withIconlayer(
  nextConfig: NextConfig | Promise<NextConfig> | ConfigFunction = {},
  options?: Options,
): (phase: string, context: { defaultConfig: NextConfig }) => Promise<NextConfig> {
  const checked = checkOptions(options);
  const folder = appFolder();
  return async (phase, context) => {
    const config = await (typeof nextConfig === "function"
      ? nextConfig(phase, context)
      : nextConfig);
    const development = phase === "phase-development-server";
    // A production server reads the configuration too, and compiles nothing.
    if (!development && phase !== "phase-production-build") return config;

    const exclude = [
      `/${config.distDir ?? ".next"}`,
      ".next",
      "/public",
      ...(checked.exclude ?? []),
    ];
    const settings = { ...checked, exclude, root: resolve(folder, checked.root ?? ".") };
    return process.env.TURBOPACK
      ? { ...config, turbopack: addToTurbopack(config.turbopack, settings, development) }
      : { ...config, webpack: addToWebpack(config.webpack, settings) };
  };
}
