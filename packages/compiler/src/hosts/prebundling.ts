import type { ResolvedConfig } from "vite";
import type { Mode } from "../decide/build-plan.js";
import type { Compiler } from "./compiler.js";

const SERVING: Mode = { development: true, isFinal: false, isBundled: true };

/** What the modules of an icon library need, which a browser can load only pre-bundled. */
const REACT = ["react", "react/jsx-runtime"];

/**
 * Keeps out of Vite's pre-bundling the packages whose files are served one by one, and returns the
 * libraries among them. Those are the ones whose root is no longer imported. The others must be used
 * only through their pre-bundled root, or they would have two contexts.
 */
export function skipPrebundling(compiler: Compiler, config: ResolvedConfig): string[] {
  const lists = new Set([config.optimizeDeps, config.environments?.client?.optimizeDeps ?? {}]);
  const included = [...lists].flatMap(({ include = [] }) => include);
  const isIncluded = (name: string): boolean => included.some((entry) => entry.includes(name));
  const libraries = compiler.plan(SERVING).unloadedRoots.filter((name) => !isIncluded(name));
  const installed = compiler.options.skipsInstalled ? [] : compiler.assumptions.installed;

  // Vite does not look for the imports of a package that it leaves out.
  const needed = installed.flatMap(({ route, imports }) =>
    imports
      .filter((specifier) => !libraries.some((name) => specifier.startsWith(name)))
      .map((specifier) => [...route, specifier].join(" > ")),
  );
  if (libraries.length > 0) needed.push(...REACT);
  for (const list of lists) {
    list.exclude = [...(list.exclude ?? []), ...libraries, ...installed.map(({ name }) => name)];
    const isOn = !list.noDiscovery || included.length > 0;
    if (isOn) list.include = [...new Set([...(list.include ?? []), ...needed])];
  }
  return libraries;
}

/** Has a server compile the packages that use the layer, which it would load from the disk. */
export function bundleOnServer(compiler: Compiler, config: ResolvedConfig): void {
  const names = compiler.assumptions.installed.map(({ name }) => name);
  const environments = Object.values(config.environments ?? {}).map(({ resolve }) => resolve);
  for (const settings of [config.ssr, ...environments]) {
    if (settings.noExternal !== true)
      settings.noExternal = [settings.noExternal ?? [], names].flat();
  }
}
