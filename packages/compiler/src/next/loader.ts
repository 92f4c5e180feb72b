import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { LoaderContext } from "webpack";
import { specifierFor, stubModules, stubPath } from "../bundlers/stubs.js";
import { Compiler, sourcePath } from "../compiler.js";
import { printLink } from "../output/edits.js";
import type { Source, Target } from "../output/target.js";
import type { LoaderOptions } from "./loader-options.js";

const compilers = new Map<string, { compiler: Compiler; fingerprint: string }>();

function currentCompiler(options: LoaderOptions): Compiler {
  const key = JSON.stringify(options);
  let fingerprint: string;
  try {
    fingerprint = readFileSync(options.stamp, "utf8");
  } catch {
    // Someone cleared the cache folder. The next edit writes it again.
    fingerprint = "";
  }
  const known = compilers.get(key);
  if (known && known.fingerprint !== fingerprint) known.compiler.refresh();
  const compiler = known?.compiler ?? new Compiler(options.compiler);
  compilers.set(key, { compiler, fingerprint });
  return compiler;
}

/**
 * A loader is not told whether it compiles for a Server Component. So a Phosphor icon is imported
 * through a stub, which imports `#twin`, which the `react-server` condition sends to one of two more.
 */
function twinOf(importer: string, client: Source, server: Source): Source {
  const { moduleSpecifier } = stubModules(stubPath("twin"));
  const pairs = [client, server].map((source) => [
    "module" in source
      ? moduleSpecifier(source.module)
      : specifierFor(source.path, stubPath("twin")),
    source.imported,
  ]);
  const query = Buffer.from(JSON.stringify(pairs)).toString("base64url");
  const path = stubPath("twin");
  return { specifier: `${specifierFor(path, importer)}?${query}`, imported: "default", path };
}

function twinModule(stub: string, query: string): string {
  if (stub === "twin") return `export { default } from "#twin/${query}";`;
  const pairs = JSON.parse(Buffer.from(query, "base64url").toString()) as [string, string][];
  const [specifier, imported] = pairs[stub === "server" ? 1 : 0]!;
  return printLink("export", { specifier, imported, name: "default" });
}

/** The compiler as a Turbopack loader. */
export default function loader(this: LoaderContext<LoaderOptions>, code: string): void {
  const options = this.getOptions();
  const { resourcePath } = this;
  const query = this.resourceQuery.slice(1);
  const stub =
    query && /^iconlayer-(glyph|twin|client|server)\.js$/.exec(basename(resourcePath))?.[1];
  if (stub && stub !== "glyph") return this.callback(null, twinModule(stub, query));
  const path = sourcePath(resourcePath);
  if (!stub && !path) return this.callback(null, code);

  const target: Target = {
    development: options.development,
    lean: !options.development,
    ...stubModules(resourcePath),
    chooseTwin: (client, server) => twinOf(resourcePath, client, server),
  };
  this.addDependency(options.stamp);
  const compiler = currentCompiler(options);
  if (stub) return this.callback(null, compiler.writtenModule(query, target));
  const { output } = compiler.transform(code, path!, target);
  if (output) this.callback(null, output.code, Object(output.map));
  else this.callback(null, code);
}
