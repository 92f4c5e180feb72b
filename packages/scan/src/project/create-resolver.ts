import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Oxc from "oxc-resolver";
import { packageNameOf } from "../libraries/find-package.js";

// To import it, Node would first search its long CommonJS loader for exports, at every start.
const { ResolverFactory } = createRequire(import.meta.url)("oxc-resolver") as typeof Oxc;

/** What a bundler's configuration says of imports. */
export interface ResolverSettings {
  /** A bundler's aliases: a specifier's start, and what replaces it. Default: none. */
  alias?: Readonly<Record<string, string>> | undefined;
  /** A bundler's own export conditions, such as `source`. Default: none. */
  conditions?: readonly string[] | undefined;
  /** The extensions that a bundler tries first. Default: none. */
  extensions?: readonly string[] | undefined;
}

export interface ResolverOptions extends ResolverSettings {
  /** Gives the workspace's packages by name, for when they are not linked. Default: none. */
  packages?: () => ReadonlyMap<string, string>;
  /** Told of a tsconfig.json, jsconfig.json or package.json that stopped an import by not parsing. */
  onUnreadConfig?: (path: string) => void;
}

/** Gives the real path that a specifier in a file leads to, under the usual export conditions or these. */
export type Resolve = (specifier: string, importer: string, build?: string[]) => string | undefined;

const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mjs", ".mts", ".cjs", ".cts", ".json"];

/** The resolver names a file that it could not parse only in its message, with backslashes doubled. */
function unreadConfigOf({ error = "" }: Oxc.ResolveResult): string | undefined {
  const path = /^(?:Failed to load tsconfig|JSONError \{ path:) "([^"]+)"/.exec(error)?.[1];
  return path?.replaceAll("\\\\", "\\");
}

/** Follows tsconfig and jsconfig `paths`, `exports` and `imports`, and links. It caches the disk. */
export function createResolver(settings: ResolverOptions): Resolve {
  const { alias, conditions = [], extensions = [], packages, onUnreadConfig } = settings;
  const options: Oxc.NapiResolveOptions = {
    alias: Object.fromEntries(Object.entries(alias ?? {}).map(([from, to]) => [from, [to]])),
    conditionNames: [...conditions, "module", "import"],
    mainFields: ["module", "main"],
    nodePath: false,
    extensions: [...new Set([...extensions, ...EXTENSIONS])],
    extensionAlias: {
      ".js": [".js", ".ts", ".tsx", ".jsx"],
      ".jsx": [".jsx", ".tsx"],
      ".mjs": [".mjs", ".mts"],
      ".cjs": [".cjs", ".cts"],
    },
  };
  const withTsconfig = new ResolverFactory({ ...options, tsconfig: "auto" });
  const plain = withTsconfig.cloneWithOptions(options);
  // For a workspace package that has not been built, or a package for one platform.
  const toSource = withTsconfig.cloneWithOptions({
    ...options,
    conditionNames: ["source", "development", "require", "node", "browser"],
    mainFields: ["source", "module", "main"],
  });

  // `auto` knows no jsconfig.json, and passes over a tsconfig.json that does not include the file.
  const nearest = new Map<string, Oxc.ResolverFactory>();
  const withNearestConfig = (folder: string): Oxc.ResolverFactory => {
    if (!nearest.has(folder)) nearest.set(folder, findConfigured(folder));
    return nearest.get(folder)!;
  };
  const findConfigured = (folder: string): Oxc.ResolverFactory => {
    const configFile = ["tsconfig.json", "jsconfig.json"]
      .map((name) => join(folder, name))
      .find((path) => existsSync(path));
    if (configFile) return withTsconfig.cloneWithOptions({ ...options, tsconfig: { configFile } });
    return folder === dirname(folder) ? plain : withNearestConfig(dirname(folder));
  };

  const inWorkspace = (specifier: string): string | undefined => {
    const name = packageNameOf(specifier);
    const subpath = specifier.slice(name.length);
    const folder = packages?.().get(name);
    if (!folder) return undefined;
    for (const request of [specifier, `.${subpath}`, `./src${subpath}`]) {
      const path = plain.sync(folder, request).path ?? toSource.sync(folder, request).path;
      if (path) return path;
    }
  };

  const find: Resolve = (specifier, importer) => {
    const folder = dirname(importer);
    if (specifier[0] === ".") return plain.sync(folder, specifier).path;
    return (
      withTsconfig.resolveFileSync(importer, specifier).path ??
      withNearestConfig(folder).sync(folder, specifier).path ??
      // A tsconfig.json that extends a package which is not installed fails every request.
      plain.sync(folder, specifier).path ??
      toSource.sync(folder, specifier).path ??
      inWorkspace(specifier)
    );
  };

  const byBuild = new Map<string, Oxc.ResolverFactory>();
  const inBuild = (build: string[]): Oxc.ResolverFactory => {
    if (!byBuild.has(`${build}`)) {
      const format = build.includes("import") ? ["module"] : [];
      const conditionNames = [...conditions, ...build, ...format];
      const mainFields = [...format, "main"];
      byBuild.set(`${build}`, plain.cloneWithOptions({ ...options, conditionNames, mainFields }));
    }
    return byBuild.get(`${build}`)!;
  };

  return (specifier, importer, build) => {
    if (build) return inBuild(build).sync(dirname(importer), specifier).path;
    const path = find(specifier, importer);
    if (path || !onUnreadConfig) return path;
    const folder = dirname(importer);
    const unread = unreadConfigOf(withNearestConfig(folder).sync(folder, specifier));
    if (unread) onUnreadConfig(unread);
  };
}
