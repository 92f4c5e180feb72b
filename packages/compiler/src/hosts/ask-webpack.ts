import { dirname } from "node:path";
import type { Compilation, Compiler, NormalModule } from "webpack";
import type { Probe } from "./ask-bundler.js";

type Factory = Compilation["params"]["normalModuleFactory"];
type ExternalFunction = (
  data: object,
  done: (error?: Error | null, result?: unknown) => void,
) => Promise<unknown> | undefined;

/** The factory makes the module without building it, with every plugin's say. */
function askFactory({ webpack, name = "" }: Compiler, factory: Factory): Probe {
  return (specifier, issuer) =>
    new Promise((resolve) => {
      const dependency = webpack.EntryPlugin.createDependency(specifier, {});
      const data = {
        context: dirname(issuer),
        contextInfo: { issuer, issuerLayer: null, compiler: name },
      };
      factory.create({ ...data, dependencies: [dependency] }, (error, result) => {
        const module = result?.module as Partial<NormalModule> | undefined;
        resolve(error ? undefined : (module?.resource ?? false));
      });
    });
}

function callExternal(
  external: ExternalFunction,
  request: string,
  issuer: string,
): Promise<unknown> {
  const data = {
    request,
    context: dirname(issuer),
    contextInfo: { issuer },
    dependencyType: "esm",
  };
  return new Promise((resolve, reject) => {
    const done = (error?: Error | null, result?: unknown): void =>
      error ? reject(error) : resolve(result);
    const returned = external(data, done);
    if (external.length < 2) resolve(returned);
  });
}

async function isExternal(external: unknown, request: string, issuer: string): Promise<boolean> {
  if (typeof external === "string") return external === request;
  if (external instanceof RegExp) return request.search(external) >= 0;
  if (typeof external !== "function") return !!(external as Record<string, unknown>)[request];
  // One that needs more of the bundler than it is given here may say anything.
  return !!(await callExternal(external as ExternalFunction, request, issuer).catch(() => true));
}

/** Rspack's factory is native and takes no questions, so its externals and its resolver are run as it would run them. */
function askRspack({ options }: Compiler, factory: Factory): Probe {
  return async (specifier, issuer) => {
    for (const external of [options.externals ?? []].flat()) {
      if (await isExternal(external, specifier, issuer)) return false;
    }
    const resolver = factory.getResolver("normal", { dependencyType: "esm" });
    return resolver.resolveSync({}, dirname(issuer), specifier) || undefined;
  };
}

export const askWebpack = (compiler: Compiler, factory: Factory): Probe =>
  "rspack" in compiler ? askRspack(compiler, factory) : askFactory(compiler, factory);
