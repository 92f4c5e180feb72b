import { Option } from "commander";

const FORMATS = ["ts", "nodenext", "js"] as const;

/** No one way to spell an import suits both Next.js's bundlers and Node, so the user chooses. */
export type ModuleFormat = (typeof FORMATS)[number];

export function formatOption(): Option {
  return new Option(
    "--format <format>",
    "ts: for bundlers; nodenext: TypeScript with .js in its imports; js: .js and .d.ts files",
  )
    .choices(FORMATS)
    .default("ts");
}

/** How one generated module imports another in its folder. */
export function importPath(module: string, format: ModuleFormat): string {
  return JSON.stringify(`./${module}${format === "ts" ? "" : ".js"}`);
}
