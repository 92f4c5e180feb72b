import { elementNamedBy, keyOf, nameOf, reactCall, Tracer, walk } from "@iconlayer/scan";
import type { Node, SourceFile, SourceScan } from "@iconlayer/scan";
import { lineOf, textOf, type AuditContext } from "../audit-context.js";
import type { DrawnIcon } from "../drawn-icon.js";

/** What a name may come down to and still be an icon that arrives from elsewhere. */
const CHOSEN_AT_RUN_TIME =
  /^(Identifier|(JSXMember|Member|Conditional|Logical|Call|Await)Expression)$/;

const CONTEXT_PART = /^(Provider|Consumer)$/;
const MAKES_COMPONENT = /^(createContext|forwardRef|lazy)$/;

const rootOf = (node: Node): Node =>
  node.type === "JSXMemberExpression" ? rootOf(node.object) : node;

/** The first arguments of `createElement`. */
function createdTypes(file: SourceFile): Node[] {
  const types: Node[] = [];
  if (!file.text.includes("createElement")) return types;
  walk(file.program, (node) => {
    if (node.type !== "CallExpression") return;
    const [type] = node.arguments;
    const name = keyOf(node.callee) ?? nameOf(node.callee);
    if (name === "createElement" && type && type.type !== "Literal") types.push(type);
  });
  return types;
}

/** The tags that may be an icon without naming one, as `<item.icon />` does. It asks no other file. */
export function openTags(scan: SourceScan, file: SourceFile): Node[] {
  const isOpen = (tag: Node): boolean => {
    const root = rootOf(tag);
    if (file.bindingOf(root)?.import && !scan.concernsIcons(scan.origins.of(file, root))) {
      return false;
    }
    const origin = scan.origins.of(file, tag);
    if (origin?.kind !== "value" || CONTEXT_PART.test(keyOf(tag) ?? "")) return false;
    const maker = reactCall(scan.origins, origin.file, origin.node);
    return CHOSEN_AT_RUN_TIME.test(origin.node.type) && !MAKES_COMPONENT.test(maker ?? "");
  };
  const createsIcon = (type: Node): boolean =>
    isOpen(type) || scan.origins.of(file, type)?.kind === "library";
  return [...file.tags.filter(isOpen), ...createdTypes(file).filter(createsIcon)];
}

/** Finds the icons that are drawn away from their import. Ask only once every file has been visited. */
export class PassedIcons {
  readonly #tracer: Tracer;

  constructor(private readonly context: AuditContext) {
    const { scan } = context;
    // The scan's own origins may still point into trees that it has dropped.
    this.#tracer = new Tracer(scan.project);
  }

  /** Reports those of a file's open tags that an icon can reach, and returns their elements. */
  check(file: SourceFile, tags: readonly Node[]): DrawnIcon[] {
    return tags.flatMap((node) => {
      const { icons, types } = this.#iconsAt(file, node);
      const libraries = [
        ...new Set([...icons.map(({ origin }) => origin.source.library), ...types]),
      ];
      if (libraries.length === 0) return [];
      const element = elementNamedBy(node);
      const name = textOf({ file, node }).replace(/\s+/g, " ");
      const drawer = element ? `<${name}>` : `createElement(${name})`;
      const example = icons[0] ? `, such as ${icons[0].origin.icon},` : "";
      const canMigrate = element && libraries.every(({ renders }) => renders === "svg");
      this.context.report({
        rule: "direct-render",
        at: lineOf({ file, node }),
        subject: drawer,
        message: `${drawer} renders a library's icon${example} directly, out of IconProvider's reach. Write <Icon icon={${name}} />${canMigrate ? ", or run `iconlayer migrate`" : ""}.`,
        isNew: true,
      });
      return element ? [{ element, libraries, isNew: true }] : [];
    });
  }

  #iconsAt(file: SourceFile, node: Node): ReturnType<Tracer["iconsAt"]> {
    try {
      return this.#tracer.iconsAt(file, node);
    } catch (error) {
      // A value's way is longer than the stack is deep. That is no fault of the project's.
      if (error instanceof RangeError) return { icons: [], types: [], others: [] };
      throw error;
    }
  }
}
