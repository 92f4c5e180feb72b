import { LIBRARIES } from "@iconlayer/scan";
import type { BuildOptions, Loader, PluginBuild } from "esbuild";
import { dirname, extname, join, resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Target } from "../output/target.js";
import { LAYER } from "../plan/survey.js";
import { chooseRoot, forConditions, readAliases, readEntries } from "./read-config.js";
import type { Session } from "./session.js";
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
  });
  return stdin && /\.[jt]sx?$/.test(stdinPath) ? stdinPath : undefined;
}

function targetOf(
  session: Session,
  { define, minify, sourcemap, conditions }: BuildOptions,
): Target {
  const mode = define?.["process.env.NODE_ENV"];
  const server = forConditions(conditions);
  return {
    development: mode ? !mode.includes("production") : !minify,
    lean: true,
    sourceMap: !!sourcemap,
    moduleSpecifier,
    moduleFolder: session.compiler.options.root,
    usesBarrel: !server.chooseTwin,
    ...server,
  };
}

/** Standard input reaches no hook, so it is compiled in the options, before esbuild can be asked. */
function compileStdin(session: Session, options: BuildOptions, path: string, target: Target): void {
  const { compiler } = session;
  const { stdin, external = [], packages } = options;
  const contents = Buffer.from(stdin!.contents).toString();
  compiler.adopt(path, contents);
  const foreign = [LAYER, ...LIBRARIES.map((library) => library.package)].filter(
    (name) => packages === "external" || external.some((each) => matchesGlob(name, each)),
  );
  compiler.learn({ foreign, library: foreign.includes(LAYER) });
  const { output } = compiler.transform(contents, path, target);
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
function addModules(session: Session, build: PluginBuild, target: Target): void {
  build.onResolve({ filter: MODULE_SPECIFIER }, ({ path }) => ({
    path,
    namespace: NAME,
    sideEffects: false,
  }));
  build.onLoad({ filter: MODULE_SPECIFIER, namespace: NAME }, ({ path }) => ({
    contents: session.load(moduleOf(path), path, target),
    resolveDir: target.moduleFolder,
  }));
}

export function esbuildPlugin(session: Session): UnpluginOptions {
  let target: Target;
  let loaders: BuildOptions["loader"];
  let hasStdin = false;
  let probed: Promise<void> | undefined;
  let probe = (): Promise<void> => Promise.resolve();
  const { filter, handler } = transformHook(session, () => target);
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
    transformInclude: (id) => session.wants(id),
    buildStart() {
      if (!hasStdin || probed) session.startBuild();
      probed = hasStdin ? Promise.resolve() : undefined;
    },
    buildEnd: () => session.endBuild(),
    esbuild: {
      onLoadFilter: /\.[cm]?[jt]sx?$/,
      loader: (_, id) => loaders?.[extname(id)] ?? (extname(id).replace(/^\.[cm]?/, "") as Loader),
      config(options) {
        const stdinPath = configure(session, options);
        loaders = options.loader;
        target = targetOf(session, options);
        hasStdin = !!stdinPath;
        if (stdinPath) compileStdin(session, options, stdinPath, target);
      },
      setup(build) {
        addModules(session, build, target);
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
