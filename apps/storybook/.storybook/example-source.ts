import { readFileSync } from "node:fs";
import { parseSync, Visitor, type Plugin } from "vite";
import type { ExampleSource } from "../src/kit/print-example.ts";

const QUERY = "?example";

/** Splits an example around its import of the manual's icon system, and finds the names it uses. */
export function readExample(path: string): ExampleSource {
  const code = readFileSync(path, "utf8");
  const { program, module } = parseSync(path, code);
  const system = module.staticImports.find((i) => i.moduleRequest.value.endsWith("/kit/icons"));
  const layer =
    system && module.staticImports.find((i) => i.moduleRequest.value === "@iconlayer/react");
  const end = module.staticImports.at(-1)?.end ?? 0;

  const strings = new Set<string>();
  // Strings in other attributes, such as className="error", are not icon names.
  let attribute: unknown;
  new Visitor({
    JSXAttribute: (node) => void (attribute = node.name.name),
    "JSXAttribute:exit": () => void (attribute = undefined),
    Literal({ value }) {
      if (typeof value === "string" && (attribute ?? "name") === "name") strings.add(value);
    },
  }).visit(program);

  return {
    imports: module.staticImports
      .filter((statement) => statement !== system && statement !== layer)
      .map((statement) => code.slice(statement.start, statement.end)),
    system: system?.entries.map(({ localName }) => localName.value) ?? [],
    layer: layer?.entries.map((e) => `${e.isType ? "type " : ""}${e.localName.value}`) ?? [],
    strings: [...strings],
    body: code.slice(end).trim(),
  };
}

/** `import story from "./file.tsx?example"` renders that file and shows it under "Show code". */
export function exampleSource(): Plugin {
  return {
    name: "example-source",
    enforce: "pre",
    load: {
      filter: { id: /\.tsx\?example$/ },
      handler(id) {
        const path = id.slice(0, -QUERY.length);
        this.addWatchFile(path);
        return [
          `import Component from ${JSON.stringify(path)};`,
          `import { toStory } from "/src/kit/to-story.tsx";`,
          `export default toStory(Component, ${JSON.stringify(readExample(path))});`,
        ].join("\n");
      },
    },
  };
}
