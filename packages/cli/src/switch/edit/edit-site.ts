import { parentOf, type Element, type Node, type Tracer } from "@iconlayer/scan";
import { ElementProps, tagOf, type Site } from "../../rewrite/element-props.js";
import type { FileEditor } from "../../rewrite/file-editor.js";
import { propsEditor } from "../../rewrite/props-editor.js";
import type { SitePlan } from "../plan/plan-site.js";
import { renameReference, type NewImports } from "./new-imports.js";

/** Stands for the tag of an element that is written once for each of two icons. */
const EITHER = "\0";

/** Edits the elements of one file. The icons' own names must have been changed before. */
export class SiteEditor {
  readonly #capitalised = new Map<Node, string>();

  constructor(
    private readonly editor: FileEditor,
    private readonly imports: NewImports,
    private readonly tracer: Tracer,
  ) {}

  #textOf({ start, end }: Node): string {
    return this.editor.code.slice(start, end);
  }

  /** JSX takes a tag in lower case for an HTML element, so the variable gets a capital. */
  #asTag(node: Node): string {
    const { editor } = this;
    const binding = editor.file.bindingOf(node);
    const text = this.#textOf(node);
    if (!binding || /^[A-Z]/.test(text)) return text;
    const stem = binding.name[0]!.toUpperCase() + binding.name.slice(1);
    if (!this.#capitalised.has(binding.node)) {
      const name = this.imports.claim(stem, `${stem}Component`);
      this.#capitalised.set(binding.node, name);
      const declared = { ...binding.node, end: binding.node.start + binding.name.length };
      for (const each of [declared, ...binding.references]) renameReference(editor, each, name);
    }
    return this.#capitalised.get(binding.node)!;
  }

  #writeTwice(element: Element, choice: string, tags: string[]): void {
    const [yes, no] = tags.map((tag) => this.#textOf(element).replaceAll(EITHER, tag));
    const isChild = /^JSX(Element|Fragment|Attribute)$/.test(parentOf(element).type);
    const text = `${choice}${yes} : ${no}`;
    this.editor.code.overwrite(element.start, element.end, isChild ? `{${text}}` : `(${text})`);
  }

  edit(site: Site, { edits, drawn }: SitePlan): void {
    const { editor } = this;
    const { element } = site;
    const choice = drawn?.type === "ConditionalExpression" ? drawn : undefined;
    const tags = choice && [choice.consequent, choice.alternate].map((each) => this.#textOf(each));
    const own = drawn && !choice ? this.#asTag(drawn) : this.#textOf(tagOf(site));
    const tag = choice ? EITHER : own;

    const { written } = new ElementProps(this.tracer, site);
    const props = propsEditor(editor, site);
    for (const name of new Set(edits.remove)) props.remove(written.get(name)!);
    for (const { prop, name, value } of edits.change) {
      if (value === undefined) props.rename(written.get(prop)!, name);
      else props.replace(written.get(prop)!, { name, value });
    }
    props.finish(tag, edits.add, []);
    if (element.type !== "JSXElement") return;
    if (edits.title) {
      const close = element.end - "/>".length;
      const start = close - editor.spaceBefore(close).length;
      editor.code.update(start, element.end, `><title>{${edits.title}}</title></${tag}>`);
    }
    if (choice) {
      this.#writeTwice(
        element,
        editor.source({ start: choice.start, end: choice.consequent.start }),
        tags!,
      );
    }
  }
}
