import type { BuildOptions, Loader } from "esbuild";
import { extname, join, resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Target } from "../output/rewrite-file.js";
import { chooseRoot, forConditions, readAliases, readEntries, sharesLayer } from "./read-config.js";
import type { Session } from "./session.js";
import { GLYPH_SPECIFIER, glyphSpecifier, virtualGlyphs } from "./virtual-glyphs.js";

/** Standard input reaches no hook, so it is compiled in the options. */
function compileStdin(
  session: Session,
  { stdin }: BuildOptions,
  path: string,
  target: Target,
): void {
  const code = Buffer.from(stdin!.contents).toString();
  session.compiler.adopt(path, code);
  const { output } = session.compiler.transform(code, path, target);
  if (output) stdin!.contents = `${output.code}\n//# sourceMappingURL=${output.map.toUrl()}`;
}

export function esbuildPlugin(session: Session): UnpluginOptions {
  let target: Target;
  let loaders: BuildOptions["loader"];
  let isFresh = true;
  return {
    ...virtualGlyphs(session, () => target, ""),
    transformInclude: (id) => session.wants(id),
    buildStart() {
      if (!isFresh) session.startBuild();
      isFresh = false;
    },
    buildEnd: () => session.endBuild(),
    esbuild: {
      onResolveFilter: GLYPH_SPECIFIER,
      onLoadFilter: /\.[cm]?[jt]sx?$/,
      loader: (_, id) => loaders?.[extname(id)] ?? (extname(id).replace(/^\.[cm]?/, "") as Loader),
      config(options) {
        const { absWorkingDir = process.cwd(), entryPoints, stdin, define, conditions } = options;
        if (!options.bundle) {
          throw new Error(
            "[iconlayer] The compiler adds modules, so esbuild needs `bundle: true`.",
          );
        }
        const folder = resolve(absWorkingDir, stdin?.resolveDir ?? ".");
        const entries = readEntries(entryPoints, absWorkingDir);
        const root = chooseRoot(folder, entries);
        const stdinPath = join(chooseRoot(folder, []), `<stdin>.${stdin?.loader ?? "js"}`);
        session.configure({
          root,
          entries: stdin ? [...entries, stdinPath] : entries,
          alias: readAliases(options.alias),
          conditions,
          library: options.packages === "external" || sharesLayer(options.external),
        });

        const mode = define?.["process.env.NODE_ENV"];
        loaders = options.loader;
        target = {
          development: mode ? !mode.includes("production") : !options.minify,
          lean: true,
          sourceMap: !!options.sourcemap,
          glyphSpecifier,
          ...forConditions(conditions),
        };
        if (stdin && /\.[jt]sx?$/.test(stdinPath)) {
          options.stdin = { ...stdin };
          compileStdin(session, options, stdinPath, target);
        }
      },
    },
  };
}
