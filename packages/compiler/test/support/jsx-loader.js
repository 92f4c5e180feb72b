import { transformSync } from "esbuild";

/** Compiles TSX for webpack and Rspack, and chains the source map that it is given. */
export default function jsxLoader(source, given) {
  const json = given && Buffer.from(JSON.stringify(given)).toString("base64");
  const comment = json ? `\n//# sourceMappingURL=data:application/json;base64,${json}` : "";
  const { code, map } = transformSync(source + comment, {
    loader: "tsx",
    jsx: "automatic",
    sourcemap: true,
    sourcefile: this.resourcePath,
  });
  this.callback(null, code, JSON.parse(map));
}
