import { ResolverFactory } from "oxc-resolver";

// The ES modules are the ones that come one to an icon.
const resolver = new ResolverFactory({
  conditionNames: ["module", "import"],
  mainFields: ["module", "main"],
  extensions: [".mjs", ".js"],
  // Package managers set NODE_PATH to their store, which bundlers do not search.
  nodePath: false,
});

/** The real path of a library's ES module, as seen from a folder. */
export function resolveLibrary(
  specifier: string,
  folder: string,
  retry = true,
): string | undefined {
  const { path } = resolver.sync(folder, specifier);
  if (path || !retry) return path;
  // It may have been installed since the resolver last looked.
  resolver.clearCache();
  return resolver.sync(folder, specifier).path;
}
