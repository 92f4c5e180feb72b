import type { NextConfig } from "next";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { MENTIONS_ICONS, type CompilerOptions } from "../compiler.js";
import { keepStamp } from "./keep-stamp.js";
import type { LoaderOptions } from "./loader-options.js";

type Turbopack = NonNullable<NextConfig["turbopack"]>;

/** Next.js reads its configuration again in each worker, and those inherit the environment. */
function onceForAllWorkers(options: LoaderOptions): string[] {
  const key = JSON.stringify(options);
  const [known, quiet] = JSON.parse(process.env.ICONLAYER_TURBOPACK ?? "[]") as [
    string?,
    string[]?,
  ];
  if (known === key) return quiet!;
  const names = keepStamp(options)
    .quietFiles()
    .map((path) => basename(path));
  process.env.ICONLAYER_TURBOPACK = JSON.stringify([key, names]);
  return names;
}

export function addToTurbopack(
  turbopack: Turbopack | undefined,
  compiler: CompilerOptions,
  development: boolean,
): Turbopack {
  const mode = development ? "development" : "production";
  const stamp = join(compiler.root, "node_modules", ".cache", "iconlayer", `${mode}.stamp`);
  const options = JSON.parse(JSON.stringify({ compiler, development, stamp })) as LoaderOptions;
  const quiet = onceForAllWorkers(options).map((name) => ({
    path: new RegExp(`${name.replace(/[^\w-]/g, ".")}$`),
  }));
  const loaders = [
    { loader: fileURLToPath(new URL("loader.js", import.meta.url)), options: options as never },
  ];
  return {
    ...turbopack,
    rules: {
      ...turbopack?.rules,
      // Last, because the loaders of the last rule run first.
      "*.{js,jsx,mjs,ts,tsx,mts}": [
        ...[turbopack?.rules?.["*.{js,jsx,mjs,ts,tsx,mts}"] ?? []].flat(),
        {
          loaders,
          condition: {
            any: [
              { path: /stubs\/iconlayer-\w+\.js$/ },
              { all: [{ not: "foreign" }, { any: [{ content: MENTIONS_ICONS }, ...quiet] }] },
            ],
          },
        },
      ],
    },
  };
}
