import { WEIGHTS } from "@iconlayer/core/internal";
import { elementMadeBy, isDependency, isParsed, isUnset, keyOf, parentOf } from "@iconlayer/scan";
import { reactCall, unwrap, walk } from "@iconlayer/scan";
import type { Library, Made, Node, Place, SourceFile, Use, Value } from "@iconlayer/scan";
import type { Context } from "./context.js";
import { anything, readProp, toPossible } from "./read-level.js";
import { placeOf } from "./reason.js";
import type { Asked, UsedIcon } from "./usage.js";

/** Spares the files that give no component a weight, and spread nothing, from being parsed. */
const MAY_SPREAD = /\{\s*\.\.\.|createElement|\bjsx(s|DEV)?\W{1,2}/;
/** Props with which a component of a package renders another in its place, with the rest. */
const POLYMORPHIC_PROP = /^(as|component|icon)$/;
const QUOTED_WEIGHT = new RegExp(`["'\`](${WEIGHTS.join("|")})["'\`]`, "g");

/** Finds the weights that are asked through a library's own prop and its own provider. */
export class LibraryWeights {
  constructor(
    private readonly context: Context,
    private readonly library: Library,
    private readonly prop: string,
    private readonly iconAt: (place: Place) => UsedIcon | undefined,
  ) {}

  /** What one use of the library's context may set. */
  provided(use: Use): Asked[] {
    const { origins, everyValue } = this.context.tracer;
    const { file, node, path } = use;
    if (node && path.length === 0) {
      const parent = parentOf(node);
      const member = keyOf(parent);
      const isRead = /^use(Context)?$/.test(reactCall(origins, file, parent) ?? "");
      const tag = member === "Provider" ? parent : node;
      if (isRead || member === "Consumer" || parentOf(tag).type === "JSXClosingElement") return [];
      const provider = elementMadeBy(origins, file, parentOf(tag));
      if (provider?.tag === tag) {
        return [this.#asked(everyValue.inProps(provider, ["value", this.prop]), provider)];
      }
    }
    const weight = anything("the library's context is used in a way that cannot be followed");
    return [{ weight, at: placeOf(use) }];
  }

  /**
   * What may land on an icon that escaped. An element whose tag can only be one of a few icons is
   * added to their `renders` instead.
   */
  loose(): Asked[] {
    const { files, otherFiles } = this.context.project.links;
    const own = [...files.values()].flatMap((file) => this.#inFile(file));
    return [...own, ...otherFiles.flatMap((file) => this.#inText(file))];
  }

  #asked(values: Value[], at: Place): Asked {
    return { weight: toPossible(values, `a computed ${this.prop}`), at: placeOf(at) };
  }

  #inFile(file: SourceFile): Asked[] {
    if (!file.mentions(this.prop) && !file.mentions(MAY_SPREAD)) return [];
    if (!isParsed(file)) {
      // A page or a text that imports nothing has no way to an icon.
      if (file.specifiers.size === 0) return [];
      return [{ weight: anything("a file that cannot be parsed may ask"), at: placeOf({ file }) }];
    }
    const { origins, everyValue } = this.context.tracer;
    const found: Asked[] = [];
    walk(file.program, (node) => {
      const element = elementMadeBy(origins, file, node);
      // Props can travel in an object, as far as a dependency that spreads them on the icon.
      const given = element ? undefined : this.#valueNamed({ file, node });
      if (element) found.push(...this.#inElement(element));
      else if (given) found.push(this.#asked(everyValue.of(file, given), { file, node }));
    });
    return found;
  }

  #inElement(element: Made): Asked[] {
    const { file, tag, props } = element;
    const { origins, everyValue } = this.context.tracer;
    const isNamed = props.some(({ key }) => key === this.prop);
    const isHost =
      tag.type === "Literal" || (tag.type === "JSXIdentifier" && /^[a-z]/.test(tag.name));
    if (isHost || keyOf(tag) === "Provider") return [];
    if (!isNamed && props.every(({ key }) => typeof key === "string")) return [];
    // A library's own tags were followed, and the layer asks in its own way.
    if (/^(library|layer)$/.test(origins.of(file, tag)?.kind ?? "")) return [];
    const values = everyValue.inEntries(file, props, [this.prop]);
    if (values.every(isUnset)) return [];

    const icons = this.#iconsRenderedBy(element);
    const asked = { weight: readProp(everyValue, element, this.prop), at: placeOf(element) };
    for (const icon of icons ?? []) icon.renders.push(asked);
    if (!icons) return [asked];
    // Another component may pass on a weight that it is given by name.
    const written = values.filter(({ kind }) => isNamed || kind !== "hidden");
    return icons.length > 0 ? [] : [this.#asked(written, element)];
  }

  /** The icons on which an element's props may land. Undefined if that may be any. */
  #iconsRenderedBy({ file, tag, props }: Made): UsedIcon[] | undefined {
    const inPlace = props.flatMap(({ key, node }) =>
      POLYMORPHIC_PROP.test(String(key)) && node ? [node] : [],
    );
    const tags = this.#isFromPackage({ file, node: tag }) ? inPlace : [tag];
    const icons = tags
      .flatMap((node) => this.context.tracer.everyValue.of(file, node))
      .filter((value) => !this.#isOtherComponent(value))
      .map((value) => (value.kind === "expression" ? this.iconAt(value) : undefined));
    return icons.every((icon) => icon !== undefined) ? icons : undefined;
  }

  #isFromPackage({ file, node }: Place): boolean {
    const inner = unwrap(node);
    const { tracer, project } = this.context;
    const origin = tracer.origins.of(file, inner);
    // An import that leads nowhere, or to several of the team's files, may give anything.
    if (origin?.kind === "package")
      return isDependency(project.resolve(origin.specifier, file.path) ?? "");
    return (
      origin?.kind === "layer" ||
      ("object" in inner && this.#isFromPackage({ file, node: inner.object }))
    );
  }

  #isOtherComponent(value: Value): boolean {
    if (!("node" in value) || this.#isFromPackage(value)) return true;
    if (value.kind === "hidden") return false;
    const { origins, everyValue } = this.context.tracer;
    const { file, node } = value;
    if (node.type !== "CallExpression") return /Function|Class/.test(node.type);
    const wrapper = reactCall(origins, file, node);
    if (wrapper === "forwardRef" || wrapper === "createContext") return true;
    const [wrapped] = wrapper === "memo" ? node.arguments : [];
    return !!wrapped && everyValue.of(file, wrapped).every((each) => this.#isOtherComponent(each));
  }

  /** The value that an object's property of the prop's name is given here. */
  #valueNamed({ file, node }: Place): Node | undefined {
    if (node.type === "AssignmentExpression") {
      return keyOf(unwrap(node.left)) === this.prop ? node.right : undefined;
    }
    if (node.type !== "Property" || keyOf(node) !== this.prop) return undefined;
    const object = parentOf(node);
    // The props of a `createElement` call were counted with their element.
    const isProps = elementMadeBy(this.context.tracer.origins, file, parentOf(object));
    return object.type === "ObjectExpression" && !isProps ? node.value : undefined;
  }

  /**
   * What a package that knows nothing of the layer may give an icon. There is too much of that code
   * to parse, so a weight that is written out counts, and a computed one may be any that the file names.
   */
  #inText(file: SourceFile): Asked[] {
    if (!file.mentions(this.prop)) return [];
    const setting = new RegExp(
      `(?<![\\w-])${this.prop}["']?\\s*[:=,}]\\s*(["'\`]\\w*["'\`])?`,
      "g",
    );
    const values = [...file.text.matchAll(setting)].map(([, written]) => written);
    const isComputed = values.includes(undefined);
    const quoted = (isComputed ? file.text : values.join()).matchAll(QUOTED_WEIGHT);
    const knowsLibrary = this.context.project.installed
      .at(file.path)
      ?.lists.has(this.library.package);
    const unknown = isComputed && knowsLibrary ? "a dependency may ask" : undefined;
    const words = [...quoted].map(([, word]) => word!);
    return [{ weight: { words, mayBeUnset: true, unknown }, at: placeOf({ file }) }];
  }
}
