// Does what a bundler does with "use client": importing such a file gives client references.
import { readFileSync } from "node:fs";

export async function load(url, context, next) {
  const source = /^file:.*\.m?js$/.test(url) ? readFileSync(new URL(url), "utf8") : "";
  if (!/^("use strict";\s*)?"use client"/.test(source)) return next(url, context);
  const references = [...source.matchAll(/export (?:{([^}]+)}|(?:const|function|class) (\w+))/g)]
    .flatMap(
      ([, list, name]) => name ?? list.split(",").map((item) => item.trim().split(" ").pop()),
    )
    .map(
      (name, at) =>
        `const r${at} = reference(${JSON.stringify(url)}, "${name}"); export { r${at} as ${name} };`,
    );
  const header = `const reference = globalThis.clientReference;`;
  return { format: "module", shortCircuit: true, source: [header, ...references].join("\n") };
}
