import { LAYER, LIBRARIES } from "@iconlayer/scan";
import type { BuildOptions, Loader, Metafile, PluginBuild } from "esbuild";
import { existsSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { ModuleGraph } from "./check-links.js";
import { chooseRoot, forConditions, readAliases, readEntries } from "./read-config.js";
import type { Environment, Session } from "./session.js";
import {
  MODULE_SPECIFIER,
  moduleOf,
  moduleSpecifier,
  NAME,
  transformHook,
} from "./virtual-modules.js";

/** Reads the options, and gives the path that standard input counts under, if it is code. */
function configure(session: Session, options: BuildOptions): string | undefined {
  const { absWorkingDir = process.cwd(), entryPoints, stdin, conditions } = options;
  if (!options.bundle) {
    throw new Error("[iconlayer] The compiler adds modules, so esbuild needs `bundle: true`.");
  }
  const folder = resolve(absWorkingDir, stdin?.resolveDir ?? ".");
  const entries = readEntries(entryPoints, absWorkingDir);
  const stdinPath = join(chooseRoot(folder, []), `<stdin>.${stdin?.loader ?? "js"}`);
  session.configure({
    root: chooseRoot(folder, entries),
    entries: stdin ? [...entries, stdinPath] : entries,
    alias: readAliases(options.alias),
    conditions,
    extensions: options.resolveExtensions,
  });
  return stdin && /\.[jt]sx?$/.test(stdinPath) ? stdinPath : undefined;
}

function environmentOf(
  session: Session,
  { define, minify, sourcemap, conditions }: BuildOptions,
): Environment {
  const mode = define?.["process.env.NODE_ENV"];
  const server = forConditions(conditions);
  return {
    mode: {
      development: mode ? !mode.includes("production") : !minify,
      isFinal: true,
      isBundled: true,
      hasServer: !!server.chooseTwin,
      usesBarrel: !server.chooseTwin,
    },
    sourceMap: !!sourcemap,
    moduleSpecifier,
    moduleFolder: session.compiler.options.root,
    ...server,
  };
}

/** Standard input reaches no hook, so it is compiled in the options, before esbuild can be asked. */
function compileStdin(
  session: Session,
  options: BuildOptions,
  path: string,
  environment: Environment,
): void {
  const { compiler } = session;
  const { stdin, external = [], packages } = options;
  const contents = Buffer.from(stdin!.contents).toString();
  compiler.change((project) => project.adopt(path, contents));
  const foreign = [LAYER, ...LIBRARIES.map((library) => library.package)].filter(
    (name) => packages === "external" || external.some((each) => matchesGlob(name, each)),
  );
  compiler.learn({ foreign, links: [], library: foreign.includes(LAYER) });
  const output = session.transform(contents, path, environment);
  if (!output) return;
  const compiled = `${output.code}\n//# sourceMappingURL=${output.map.toUrl()}`;
  options.stdin = { ...stdin, contents: compiled };
}

/** esbuild allows one `*` in an external. */
function matchesGlob(name: string, glob: string): boolean {
  const [start = "", end] = glob.split("*");
  return end === undefined ? name === start : name.startsWith(start) && name.endsWith(end);
}

/** unplugin cannot say that a module has no side effects, or where it finds packages. */
function addModules(session: Session, build: PluginBuild, environment: Environment): void {
  build.onResolve({ filter: MODULE_SPECIFIER }, ({ path }) => ({
    path,
    namespace: NAME,
    sideEffects: false,
  }));
  build.onLoad({ filter: MODULE_SPECIFIER, namespace: NAME }, ({ path }) => ({
    contents: session.load(moduleOf(path), path, environment),
    resolveDir: environment.moduleFolder,
  }));
}

/** The metafile names a module by its path from a folder, or else by its namespace. */
function graphOf({ inputs }: Metafile, folder: string): ModuleGraph {
  const idOf = (name: string): string =>
    /^[\w-]{2,}:|^</.test(name) ? name : resolve(folder, name);
  const importers = new Map<string, string[]>();
  for (const [name, { imports }] of Object.entries(inputs)) {
    // Standard input was read under a path of the plugin's choosing.
    if (!name.includes(":") && !existsSync(idOf(name))) continue;
    for (const id of imports.map(({ path }) => idOf(path))) {
      (importers.get(id) ?? importers.set(id, []).get(id)!).push(idOf(name));
    }
  }
  return {
    ids: importers.keys(),
    importersOf: (id) => importers.get(id)!,
    codeOf: () => undefined,
  };
}

export function esbuildPlugin(session: Session): UnpluginOptions {
  let environment: Environment;
  let loaders: BuildOptions["loader"];
  let hasStdin = false;
  let probed: Promise<void> | undefined;
  let probe = (): Promise<void> => Promise.resolve();
  const { filter, handler } = transformHook(session, () => environment);
  return {
    name: NAME,
    transform: {
      filter,
      async handler(code, id) {
        // esbuild resolves nothing until every plugin has started.
        if (!hasStdin) await (probed ??= probe());
        return handler.call(this, code, id);
      },
    },
    transformInclude: (id) => session.wants(id, environment.mode),
    buildStart() {
      if (!hasStdin || probed) session.startBuild();
      probed = hasStdin ? Promise.resolve() : undefined;
    },
    esbuild: {
      onLoadFilter: /\.[cm]?[jt]sx?$/,
      loader: (_, id) => loaders?.[extname(id)] ?? (extname(id).replace(/^\.[cm]?/, "") as Loader),
      config(options) {
        const stdinPath = configure(session, options);
        loaders = options.loader;
        environment = environmentOf(session, options);
        hasStdin = !!stdinPath;
        if (stdinPath) compileStdin(session, options, stdinPath, environment);
      },
      setup(build) {
        addModules(session, build, environment);
        const { absWorkingDir = process.cwd(), metafile: wasAsked } = build.initialOptions;
        build.initialOptions.metafile = true;
        build.onEnd((result) => {
          if (result.metafile)
            session.endBuild(environment.mode, graphOf(result.metafile, absWorkingDir));
          if (!wasAsked) delete result.metafile;
        });
        probe = () =>
          session.probe(async (specifier, importer) => {
            const from = { importer, resolveDir: dirname(importer) };
            const found = await build.resolve(specifier, { ...from, kind: "import-statement" });
            return found.errors.length > 0 ? undefined : !found.external && found.path;
          });
      },
    },
  };
}
