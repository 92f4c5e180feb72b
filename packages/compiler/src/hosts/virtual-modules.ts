import type { SourceMap } from "magic-string";
import type { ModuleGraph } from "./check-links.js";
import type { Environment, Session } from "./session.js";

export const NAME = "iconlayer";

/**
 * It looks relative, so that no rule for bare specifiers makes it external. It ends in the icon's
 * name, since a chunk may be called after it.
 */
export const moduleSpecifier = (id: string): string =>
  `./~iconlayer/${id}/${id.replace(/~.*|^.*-/g, "")}.js`;

export const MODULE_SPECIFIER = /^\.\/~iconlayer\//;

/** Rollup's mark of a virtual module, and the folder that ours are in. */
export const VIRTUAL = "\0~iconlayer/";

/** The compiler's own name for the module behind a specifier or a bundler's id. */
export const moduleOf = (id: string): string => /~iconlayer\/([^/]+)/.exec(id)![1]!;

/** Older versions of Vite and Rollup ignore the filter, so the handler must not count on it. */
interface Hook<Arguments extends unknown[], Result, Filter = { id: RegExp }> {
  filter: Filter;
  handler(this: unknown, ...args: Arguments): Result | undefined;
}

type Transform = Hook<
  [code: string, id: string],
  { code: string; map: SourceMap | null },
  { id: { include: RegExp; exclude?: RegExp }; code?: RegExp }
>;
type Resolved = { id: string; moduleSideEffects: false };

interface VirtualModules {
  name: string;
  enforce: "pre";
  resolveId: Hook<[specifier: string], Resolved>;
  load: Hook<[id: string], string>;
  transform: Transform;
}

/** `environmentOf` gets the hook's `this`. */
export const transformHook = (
  session: Session,
  environmentOf: (context: unknown) => Environment,
): Transform => ({
  filter: { id: { include: /\.[cm]?[jt]sx?(\?|$)/ } },
  handler(code, id) {
    const environment = environmentOf(this);
    if (!session.wants(id, environment.mode)) return void session.skip(id, environment.mode);
    const output = session.transform(code, id, environment);
    return (
      output && { code: output.code, map: environment.sourceMap === false ? null : output.map }
    );
  },
});

/** Undefined for a specifier that is not ours. */
export function resolveVirtual(specifier: string): Resolved | undefined {
  if (!MODULE_SPECIFIER.test(specifier)) return undefined;
  // With side effects, an icon that a barrel names would be bundled though nothing uses it.
  return { id: `\0${specifier.slice("./".length)}`, moduleSideEffects: false };
}

/** The hooks for Rollup and Vite. */
export function virtualModules(
  session: Session,
  environmentOf: (context: unknown) => Environment,
): VirtualModules {
  return {
    name: NAME,
    enforce: "pre",
    resolveId: { filter: { id: MODULE_SPECIFIER }, handler: resolveVirtual },
    load: {
      // eslint-disable-next-line no-control-regex -- Rollup's mark
      filter: { id: /^\x00~iconlayer\// },
      handler(id) {
        return id.startsWith(VIRTUAL)
          ? session.load(moduleOf(id), id, environmentOf(this))
          : undefined;
      },
    },
    transform: transformHook(session, environmentOf),
  };
}

interface Modules {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): {
    code: string | null;
    importers: readonly string[];
    dynamicImporters: readonly string[];
  } | null;
}

export const rollupGraph = (context: Modules): ModuleGraph => ({
  ids: context.getModuleIds(),
  importersOf(id) {
    const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
    // The CommonJS plugin puts a module of its own between a file and what it requires.
    return [...importers, ...dynamicImporters].filter((each) => !each.includes("?commonjs-"));
  },
  codeOf: (id) => context.getModuleInfo(id)?.code ?? undefined,
});
