import {
  findUses,
  hostTag,
  isFunction,
  keyOf,
  lastName,
  parentOf,
  walk,
  wrapped,
} from "@iconlayer/scan";
import type { Element, Node, Place, Value } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import { PackagesTogether } from "./packages-together.js";
import { ReachedCode } from "./reached-code.js";
import { textOf, type Selection } from "./stylesheets.js";
import type { Survey } from "./survey.js";

/** A utility for what is inside its element: `[&_.lucide]:…`, `has-[.lucide]:…` or `*:[.lucide]:…`. */
const AIMS_INSIDE = /^(?!.*([+~]|group-|peer-))(.*[:"'`])?(\[&[_>.:]|has-\[|\*+:\[\.)/;
/** Classes that libraries put on `<html>`. */
const SET_OUT_OF_SIGHT = /^(dark|light|rtl|ltr)$/;

/** Dependencies that show whatever page or message is current. */
const SHOWS_ANYTHING = /^(use)?(Outlet|Routes)$|Router(Provider)?$|^Toast(er|Container)$/;
/** What props and fields that hold elements are called. */
const HOLDS_ELEMENTS = /^(children|content|element|Component|icon|outlet|page)$/;

const isUnseen = (value: Value): boolean =>
  value.kind === "hidden" ||
  (value.kind === "expression" && /^(Identifier|(Call|Member)Expression)$/.test(value.node.type));

/** Whether a name is rendered where it stands, and may be any of the app's elements. */
function showsAnything({ file, node }: Place, values: Value[]): boolean {
  const name = lastName(node);
  if (file.bindingOf(node)?.import) return SHOWS_ANYTHING.test(name) && name !== "useRouter";
  const isRendered = /^JSX(Element|Fragment|OpeningElement)$/.test(parentOf(wrapped(node)).type);
  return isRendered && HOLDS_ELEMENTS.test(name) && values.some(isUnseen);
}

/** Which selectors for a library's classes can apply to which icons. */
export class SelectorScopes {
  readonly #packages: PackagesTogether;
  /** The code that a selector is confined to. None for one that may apply anywhere in its app. */
  readonly #scopes = new Map<Node | string, ReachedCode<true> | undefined>();

  constructor(private readonly survey: Survey) {
    this.#packages = new PackagesTogether(survey.project, survey.files);
  }

  /** The libraries' classes that something may select on an icon, each with the first such selector. */
  at(site: Site): Map<string, Selection> {
    const found = [...this.survey.styles.libraryClasses].flatMap(([name, selections]) => {
      const selection = selections.find((each) => this.#mayApply(each, site));
      return selection ? [[name, selection] as const] : [];
    });
    return new Map(found);
  }

  #mayApply({ path, selector, string, ancestors }: Selection, { file, element }: Site): boolean {
    if (!this.#packages.mayMeet(path, file.path)) return false;
    const scopes = ancestors.map((name) => this.#scope(name, () => this.#placesOf(name)));
    if (string && AIMS_INSIDE.test(selector)) scopes.push(this.#scope(string.node, () => [string]));
    return scopes.every((scope) => !scope || scope.labelOf(element));
  }

  /** All that may be rendered inside the elements that get some class names. */
  #scope(key: Node | string, findNames: () => Place[]): ReachedCode<true> | undefined {
    if (this.#scopes.has(key)) return this.#scopes.get(key);
    const { tracer } = this.survey;
    const elements = findNames().flatMap((names) => this.#elementsGiven(names, new Set()));
    let isOpen = elements.length === 0;
    const code = new ReachedCode<true>(tracer.origins, tracer, (place, values) => {
      isOpen ||= place.node.type !== "Program" && showsAnything(place, values);
    });
    for (const element of elements) {
      if (element && !isOpen) code.add(element, true);
      else isOpen = true;
    }
    return this.#scopes.set(key, isOpen ? undefined : code).get(key);
  }

  /** The strings that have a class name, and the members that take it from a CSS module. */
  #placesOf(name: string): Place[] {
    const { files, pages } = this.survey;
    if (SET_OUT_OF_SIGHT.test(name) || pages.some((text) => text.includes(name))) return [];
    const places: Place[] = [];
    for (const file of files.filter((each) => each.mentions(name))) {
      walk(file.program, (node) => {
        const isMember = node.type === "MemberExpression" || node.type === "Property";
        const words = isMember ? [keyOf(node)] : textOf(node, " ")?.split(/\s+/);
        if (words?.includes(name)) places.push({ file, node });
      });
    }
    return places;
  }

  /** The elements whose `className` an expression is part of. Undefined stands for any other use. */
  #elementsGiven({ file, node }: Place, seen: Set<Node>): (Place | undefined)[] {
    if (seen.has(node)) return [];
    seen.add(node);
    const parent = parentOf(node);
    if (parent.type === "JSXAttribute") {
      const element = parentOf(parentOf(parent)) as Element;
      const isPage = /^(html|body)$/.test(hostTag(element) ?? "");
      return [keyOf(parent) === "className" && !isPage ? { file, node: element } : undefined];
    }
    if (parent.type === "VariableDeclarator") {
      return findUses(this.survey.project, { file, node: parent.id }).flatMap((use) =>
        use.node ? this.#elementsGiven({ file: use.file, node: use.node }, seen) : [undefined],
      );
    }
    const passesOn =
      /Expression|Literal|^Property$/.test(parent.type) &&
      !/Statement|Assignment/.test(parent.type);
    return passesOn && !isFunction(parent)
      ? this.#elementsGiven({ file, node: parent }, seen)
      : [undefined];
  }
}
