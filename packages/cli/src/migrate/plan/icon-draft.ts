import type { Markup } from "@iconlayer/adapters/internal";
import type { Drawing } from "@iconlayer/core/internal";
import { installedSet, relativePath, type IconOrigin, type Library } from "@iconlayer/scan";
import { Classes } from "../../rewrite/classes.js";
import type { ElementProps } from "../../rewrite/element-props.js";
import { objectKeys, type ObjectKeys } from "../../rewrite/object-keys.js";
import { mayBeUndefined, type Literal, type Value } from "../../rewrite/values.js";
import type { Effect } from "../../rewrite/css-effects.js";
import type { ElementHandling, Handling } from "../survey/element-handling.js";
import type { SelectorScopes } from "../survey/selector-scopes.js";
import type { Selection } from "../survey/stylesheets.js";
import type { IconSite, Survey } from "../survey/survey.js";
import type { Change } from "./change.js";
import type { IconKind } from "./icon-kinds.js";
import type { Inheritance, Inherited } from "./inheritance.js";
import { Left } from "./left.js";

const INLINE: Record<Effect, RegExp> = {
  color: /^color$/,
  size: /^(width|height|inlineSize|blockSize)$/,
  transform: /^(transform|scale|animation)/,
};

type ShapeTest = (attributes: Drawing[1]) => boolean;

const hasShape = ([, , ...children]: Drawing, test: ShapeTest): boolean =>
  children.some((child) => typeof child !== "string" && (test(child[1]) || hasShape(child, test)));

/** What the plans for all icons go by. */
export interface Context {
  survey: Survey;
  inheritance: Inheritance;
  handling: ElementHandling;
  selectors: SelectorScopes;
}

/** One kind of icon at one place, on its way to `<Icon>`: what is known, and the changes so far. */
export class IconDraft {
  readonly survey: Survey;
  readonly library: Library;
  readonly markup: Markup;
  readonly changes: Change[] = [];
  readonly ownClasses: Classes;
  /** With those that a provider may add. */
  readonly allClasses: Classes[];
  /** What is done with its element after it was made. */
  readonly handlings: Handling[];
  /** The libraries' classes that something may select on it. */
  readonly selected: Map<string, Selection>;
  readonly #inheritance: Inheritance;
  readonly #pinned = new Set<string>();

  constructor(
    readonly site: IconSite,
    readonly props: ElementProps,
    readonly kind: IconKind,
    { survey, inheritance, handling, selectors }: Context,
  ) {
    this.survey = survey;
    this.#inheritance = inheritance;
    this.library = kind.library;
    this.markup = kind.markup;
    this.ownClasses = new Classes(survey.tracer, this.own("className"));
    this.selected = selectors.at(site);
    this.handlings = handling.of({ file: site.file, node: site.element });
    if (this.handlings.some((each) => each.kind === "clone" && each.prop === "className")) {
      this.ownClasses.allowReplacement();
    }
    const provided = inheritance
      .nearest(this.library, site)
      .map(({ settings }) => new Classes(survey.tracer, settings.get("className")));
    this.allClasses = [this.ownClasses, ...provided];
  }

  own(name: string): Value | undefined {
    return this.props.value(name);
  }

  /** Whether the library's component has a prop of this name, beside SVG's attributes. */
  takes(name: string): boolean {
    return this.markup.ownProps.includes(name);
  }

  /** The ways in which it may come by a setting that it does not give itself. */
  inherited(setting: string): Inherited[] {
    return this.#inheritance.of(this.site, this.kind, setting);
  }

  /** Undefined where the library is not installed, or the icons are not known. */
  get drawings(): Drawing[] | undefined {
    const read = (origin: IconOrigin): Drawing | undefined =>
      installedSet(origin)?.read(origin.icon)?.weights.regular;
    const drawings = this.kind.icons?.map(read);
    return drawings?.every((each) => each !== undefined) ? drawings : undefined;
  }

  /** Whether a shape inside one of the drawings has attributes that pass a test. */
  hasShape(test: ShapeTest): boolean {
    return !!this.drawings?.some((drawing) => hasShape(drawing, test));
  }

  /** The keys of its `style`, or undefined if they cannot be seen. */
  get styleKeys(): ObjectKeys | undefined {
    return objectKeys(this.own("style")?.found ?? []);
  }

  /** What may have this effect on the icon through CSS, if anything. */
  cssWith(effect: Effect, { inline = true } = {}): string | undefined {
    const { styles } = this.survey;
    if (this.allClasses.some(({ open, possible }) => open || styles.mayHave(effect, possible))) {
      return "a class";
    }
    const inStyle = this.styleKeys?.possible.some((key) => INLINE[effect].test(key)) ?? true;
    if (inline && inStyle) return "its style";
    const sheet = styles.onAnyIcon.get(effect);
    return sheet && `a rule in ${relativePath(".", sheet)}`;
  }

  add(name: string, value: Literal | { code: string }): void {
    this.changes.push({ kind: "add", name, value });
  }

  remove(name: string): void {
    this.#requireWritten(name, "would have to go");
    this.changes.push({ kind: "remove", name });
  }

  rename(name: string, to: string): void {
    this.#requireWritten(name, `would have to be called ${to}`);
    this.changes.push({ kind: "rename", name, to });
  }

  addClasses(names: string[]): void {
    if (this.props.isSpread("className")) {
      throw new Left(
        `its spread className would have to include ${names.join(" ")}`,
        "Spell it out",
      );
    }
    this.changes.push({ kind: "classes", names });
  }

  isPinned(name: string): boolean {
    return this.#pinned.has(name);
  }

  /** Sets a prop where it is absent, or gives it a default where it may be undefined. The first call decides. */
  pin(name: string, value: Literal): void {
    if (this.#pinned.has(name)) return;
    this.#pinned.add(name);
    const own = this.own(name);
    if (own && this.props.isSpread(name)) return this.#pinSpread(name, own, value);
    if (own) return void this.changes.push({ kind: "default", name, value });
    if (this.props.has(name)) this.remove(name);
    this.add(name, value);
  }

  /** Removes a prop that the library ignored, unless that could leave a variable unused. */
  drop(name: string, why: string): void {
    if (!this.props.has(name)) return;
    const node = this.own(name)?.node;
    if (node && node.type !== "Literal") throw new Left(`${why}`, `Remove ${name}`);
    this.remove(name);
  }

  #pinSpread(name: string, own: Value, value: Literal): void {
    const isAlone = !this.props.written.has(name);
    // A spread that lacks the key lets a prop before it through. One that holds `undefined` does not.
    if (isAlone && !own.found.some(mayBeUndefined)) return this.add(name, value);
    if (!isAlone || this.props.spreadsWith(name).length > 1 || own.node?.type !== "Identifier") {
      throw new Left(
        `its spread ${name} may be undefined, and would lose its default`,
        "Spell it out",
      );
    }
    const code = `${own.code} ?? ${JSON.stringify(value)}`;
    this.changes.push({ kind: "add", name, value: { code }, last: true });
  }

  #requireWritten(name: string, need: string): void {
    if (this.props.spreadsWith(name).length === 0) return;
    throw new Left(`its ${name} is spread, and ${need}`, "Spell it out");
  }
}
