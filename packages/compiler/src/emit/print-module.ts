import type { Glyph } from "@iconlayer/core";
import type { Attributes, Drawing } from "@iconlayer/core/internal";
import { readSource } from "@iconlayer/scan";
import MagicString from "magic-string";
import type { Instructions, ModulePlan, Route, Shared } from "../decide/build-plan.js";
import { print } from "../decide/print-data.js";
import { ownFile } from "../own-package.js";
import { printLink } from "./edits.js";
import { ModuleWriter, PURE, specifierOf } from "./module-writer.js";
import type { Target } from "./target.js";

type Plan<Kind> = Extract<ModulePlan, { kind: Kind }>;

/** The drawing of a glyph that has a regular one and nothing else to say, as most have. */
function onlyDrawing({ weights, ...rest }: Glyph): Drawing | undefined {
  const isPlain = print(rest) === print({ iconlayer: 1, derive: false });
  return isPlain && Object.keys(weights).length === 1 ? weights.regular : undefined;
}

const plainGlyph = (drawing: string): string =>
  `{iconlayer:1,weights:{regular:${drawing}},derive:false}`;

/** Writes one module. What `shared` lists is imported from the module of that name. */
class ModulePrinter {
  readonly #writer: ModuleWriter;

  constructor(
    private readonly shared: Shared,
    target: Target,
  ) {
    this.#writer = new ModuleWriter(target);
  }

  glyph({ glyph }: Plan<"glyph">): string {
    const drawing = onlyDrawing(glyph);
    const make = drawing && this.#sharedFor("glyph", drawing[1]);
    const shapes = make && `${PURE} ${make}(${print(drawing.slice(2)).slice(1, -1)})`;
    return this.#exporting(shapes || this.#print(glyph, {}, ""));
  }

  component({ component, glyph, routes, isClientOnly }: Plan<"component">): string {
    const icon = this.#writer.use(component);
    const drawing = onlyDrawing(glyph);
    const usual = drawing && this.shared[this.#indexOf(drawing[1])]?.route;
    const call =
      usual && print(usual) === print(routes.regular)
        ? `${this.#sharedFor("attach", drawing[1])}(${icon})`
        : `${this.#borrowing("attachGlyph")}(${icon},${this.#print(glyph, routes, icon)})`;
    return (isClientOnly ? `"use client";\n` : "") + this.#exporting(`${PURE} ${call}`);
  }

  copy({ path, removed, imports, weights }: Plan<"copy">): string {
    const text = new MagicString(readSource(path));
    for (const range of removed) text.remove(...range);
    for (const [range, source] of imports) {
      text.update(...range, JSON.stringify(specifierOf(source, this.#writer.target)));
    }
    if (weights) {
      const path = ownFile("dist/esm/runtime/with-nearest.js");
      const wrap = this.#writer.use({ imported: "withNearest", path });
      text.appendLeft(weights[0], `${PURE} ${wrap}(`).appendRight(weights[1], ")");
    }
    // The map is the original's, and lies beside that. A directive must stay first.
    return `${text.toString().replace(/^\/\/# sourceMappingURL=.*$/m, "")}\n${this.#writer.finish([])}`;
  }

  list({ exports, isHeld }: Plan<"list">): string {
    const statements = exports.map(([name, source]) => {
      if (isHeld) return `export const ${name} = ${this.#writer.use(source)};`;
      const specifier = specifierOf(source, this.#writer.target);
      return printLink("export", { specifier, imported: source.imported, name });
    });
    return this.#writer.finish(statements);
  }

  own(): string {
    return this.#exporting(this.#borrowing("attachOwnGlyph"));
  }

  sharedParts(): string {
    const statements = this.shared.flatMap(({ root, route }, index) => {
      const made = plainGlyph(`["svg",root${index},...shapes]`);
      const common = [
        `export const root${index} = ${print(root)};`,
        `export const glyph${index} = (...shapes) => (${made});`,
      ];
      if (!route) return common;
      const drawing = `${this.#borrowing("borrowDrawing")}(icon,${print(route.keys)},root${index})`;
      const attached = `${this.#borrowing("attachGlyph")}(icon,${plainGlyph(drawing)})`;
      return [...common, `export const attach${index} = (icon) => ${attached};`];
    });
    return this.#writer.finish(statements);
  }

  /** A glyph as an expression. The drawings that have a route are taken from the component `icon`. */
  #print(glyph: Glyph, routes: Partial<Record<string, Route>>, icon: string): string {
    const weights = Object.entries(glyph.weights).map(([weight, [tag, attributes, ...shapes]]) => {
      const root = this.#sharedFor("root", attributes) ?? print(attributes);
      const route = routes[weight];
      if (!route) return `${weight}:[${[print(tag), root, ...shapes.map((each) => print(each))]}]`;
      const borrow = this.#borrowing(
        route.weight === "duotone" ? "borrowDuotone" : "borrowDrawing",
      );
      return `${weight}:${PURE} ${borrow}(${icon},${print(route.keys)},${root})`;
    });
    return print(glyph, (part) => (part === glyph.weights ? `{${weights}}` : undefined));
  }

  #indexOf(attributes: Attributes): number {
    return this.shared.findIndex(({ root }) => print(root) === print(attributes));
  }

  #sharedFor(kind: "root" | "glyph" | "attach", attributes: Attributes): string | undefined {
    const index = this.#indexOf(attributes);
    return index < 0 ? undefined : this.#writer.use({ module: "shared", imported: kind + index });
  }

  /** A function of the code that takes drawings from components. */
  #borrowing(imported: string): string {
    return this.#writer.use({ imported, path: ownFile("dist/esm/runtime/borrow-drawing.js") });
  }

  #exporting(expression: string): string {
    return this.#writer.finish([`export default ${expression};`]);
  }
}

/** The code of a module that the compiler adds. Undefined if the plan has no such module. */
export function printModule(plan: Instructions, id: string, target: Target): string | undefined {
  const module = Object.hasOwn(plan.modules, id) ? plan.modules[id] : undefined;
  const printer = new ModulePrinter(plan.shared, target);
  switch (module?.kind) {
    case "glyph":
      return printer.glyph(module);
    case "component":
      return printer.component(module);
    case "copy":
      return printer.copy(module);
    case "list":
      return printer.list(module);
    case "own":
      return printer.own();
    case "shared":
      return printer.sharedParts();
  }
}
