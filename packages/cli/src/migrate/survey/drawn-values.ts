import { functionOf, hostTag, lastName, parentOf, reactCall, wrapped } from "@iconlayer/scan";
import type { Arrivals, Node, Place, SourceFile, Syntax, Use } from "@iconlayer/scan";
import { atFile } from "../../report-error.js";
import { ElementProps, tagOf, type Site } from "../../rewrite/element-props.js";
import { keyAround, keyRead, receiverOf } from "../../rewrite/value-places.js";
import { excerpt, placeName, type Survey } from "./survey.js";

type IconValue = Arrivals["icons"][number];

/** As in `child.type === Check`, or a `case` of `switch (child.type)`. */
function isComparedWithType(node: Node): boolean {
  const parent = parentOf(wrapped(node));
  const test = parent.type === "SwitchCase" ? parentOf(parent) : parent;
  if (test.type === "SwitchStatement") return lastName(test.discriminant) === "type";
  if (test.type !== "BinaryExpression") return false;
  return [test.left, test.right].some((side) => lastName(side) === "type");
}

/**
 * Icons that are passed around as values: finds the elements that draw them, and for those that
 * reach none, the line where someone must look.
 */
export class DrawnValues {
  readonly #values: IconValue[] = [];
  /** Elements whose tag is a variable. */
  readonly #sites: Site[] = [];
  /** References to icons that are seen to arrive at an element. */
  readonly #arrived = new Set<Node>();
  /** By the key that they read, elements that draw what cannot be seen and are not done with. */
  readonly #blind = new Map<string | undefined, Site[]>();
  /** The keys that the other elements read. */
  readonly #handledKeys = new Set<string | undefined>();
  readonly #listed = new Set<Node>();

  constructor(private readonly survey: Survey) {}

  addValue(value: IconValue): void {
    if (isComparedWithType(value.node)) this.survey.compared.set(value.origin.icon, value);
    if (!this.#goesToLayer(value)) this.#values.push(value);
  }

  addElement(file: SourceFile, element: Site["element"]): void {
    const { origins } = this.survey.tracer;
    if (element.type === "CallExpression") {
      if (this.#createsElement(file, element)) this.#sites.push({ file, element });
    } else if (!hostTag(element)) {
      const node = element.openingElement.name;
      const isVariable = origins.of(file, node)?.kind === "value";
      if (isVariable && !functionOf(origins, { file, node })) this.#sites.push({ file, element });
    }
  }

  /** Call once every file has been read. */
  settle(): void {
    for (const site of this.#sites) atFile(site.file.path, () => this.#addSite(site));
    const { providers, layerIcons, tracer } = this.survey;
    if (this.#values.some(({ node }) => !this.#arrived.has(node))) {
      for (const site of layerIcons) {
        const node = new ElementProps(tracer, site).written.get("icon")?.value;
        if (node) this.#noteHandled({ file: site.file, node }, tracer.iconsAt(site.file, node));
      }
    }
    const provided = new Set([...providers.values()].map(({ library }) => library));
    for (const value of this.#values) {
      // One that arrives may go elsewhere too, and need its library's provider there.
      const matters = !this.#arrived.has(value.node) || provided.has(value.origin.source.library);
      if (matters) this.#follow(value);
    }
  }

  #addSite(site: Site): void {
    const { tracer, icons, layerIcons } = this.survey;
    const tag = { file: site.file, node: tagOf(site) };
    const origin = tracer.origins.of(tag.file, tag.node);
    if (origin?.kind === "layer" && origin.name === "Icon") return void layerIcons.push(site);
    const arrivals = tracer.iconsAt(tag.file, tag.node);
    if (arrivals.icons.length + arrivals.types.length > 0) {
      icons.push({ ...site, ...arrivals, name: excerpt(tag) });
      this.#noteHandled(tag, arrivals);
    } else if (arrivals.others.some(({ kind }) => kind === "hidden")) {
      const key = keyRead(this.survey.tracer, tag);
      this.#blind.set(key, [...(this.#blind.get(key) ?? []), site]);
    }
  }

  #noteHandled(expression: Place, { icons, types, others }: Arrivals): void {
    // Where part of the way is hidden, the icons may have taken others too.
    const isWhole = others.every(({ kind }) => kind !== "hidden");
    for (const { node } of isWhole ? icons : []) this.#arrived.add(node);
    if (types.length + others.length > 0)
      this.#handledKeys.add(keyRead(this.survey.tracer, expression));
  }

  #goesToLayer({ file, node }: Place): boolean {
    const receiver = receiverOf(node);
    const { origins } = this.survey.tracer;
    const isLayer = (head: Node | undefined): boolean =>
      !!head && origins.of(file, head)?.kind === "layer";
    if (receiver.type === "JSXOpeningElement") return isLayer(receiver.name);
    if (receiver.type !== "CallExpression") return false;
    return isLayer(reactCall(origins, file, receiver) ? receiver.arguments[0] : receiver.callee);
  }

  #createsElement(file: SourceFile, { callee, arguments: given }: Syntax.CallExpression): boolean {
    // The name spares nearly every call the search for its origin.
    const name = file.bindingOf(callee)?.import?.imported ?? lastName(callee);
    const { origins } = this.survey.tracer;
    return (
      name === "createElement" && given.length > 0 && !!reactCall(origins, file, parentOf(callee))
    );
  }

  #isDrawn({ file, node }: Place): boolean {
    const parent = parentOf(node);
    const isFirstArgument = parent.type === "CallExpression" && parent.arguments[0] === node;
    const isTag = isFirstArgument
      ? this.#createsElement(file, parent)
      : parent.type === "JSXOpeningElement";
    return isTag || this.#goesToLayer({ file, node });
  }

  #follow(value: IconValue): void {
    const { icon, source } = value.origin;
    const isLoose = ({ file, node, reads }: Use): boolean =>
      !node || (!reads && !this.#isDrawn({ file, node }));
    const ends = this.survey.tracer.usesOf(value).filter(isLoose);
    if (ends.length === 0) return;
    const why = `${icon} is used as a value at ${placeName(value)}`;
    this.survey.hiddenReaders.set(source.library, why);
    if (this.#arrived.has(value.node)) return;
    for (const { file, node } of ends) if (node) this.#list(value, { file, node });
  }

  #list(value: IconValue, end: Place): void {
    const { icon } = value.origin;
    const receiver = receiverOf(end.node);
    const { origins } = this.survey.tracer;
    if (
      receiver.type === "JSXOpeningElement" &&
      origins.of(end.file, receiver.name)?.kind === "package"
    ) {
      const tag = excerpt({ file: end.file, node: receiver.name });
      return this.#leave(
        end,
        icon,
        `${tag} is handed it, and draws it out of sight. Leave it, or pass a component that renders <Icon>`,
      );
    }
    // What went into a store or a dependency most likely comes out under the same key.
    const key = keyAround(value.node);
    const suspects = (key && this.#blind.get(key)) || [];
    for (const site of suspects) {
      const tag = { file: site.file, node: tagOf(site) };
      const why = `${icon} may arrive here from ${placeName(end)}, by a way that cannot be followed`;
      this.#leave(tag, excerpt(tag), `${why}. ${DECLARE_TYPE}`);
    }
    if (suspects.length > 0 || (key && this.#handledKeys.has(key))) return;
    const why =
      "it cannot be followed from here. Draw it with <Icon icon={…}> where it is rendered";
    this.#leave(end, icon, why);
  }

  #leave({ file, node }: Place, what: string, why: string): void {
    if (!this.#listed.has(node)) this.survey.looseEnds.push({ file, node, what, why });
    this.#listed.add(node);
  }
}

export const DECLARE_TYPE =
  "Declare it with the library's icon type, if it has one, or draw it with <Icon icon={…}> by hand";
