import {
  installedSet,
  propsOf,
  relativePath,
  type Attribute,
  type LibraryId,
} from "@iconlayer/scan";
import type { Drawing } from "@iconlayer/core/internal";
import { classesOf, type Classes } from "./classes-of.js";
import type { Inheritance } from "./inheritance.js";
import type { Effect } from "./stylesheets.js";
import type { IconSite, Survey } from "./survey-project.js";
import { attributeValue, keysOf, type Literal, type Value } from "./values.js";

/** Thrown with the reason why an icon stays as it is. */
export class Left extends Error {}

export type Change =
  | { kind: "add"; name: string; value: Literal | { code: string } }
  | { kind: "remove"; name: string }
  | { kind: "rename"; name: string; to: string }
  /** Gives a prop that may be undefined the default that it used to get. */
  | { kind: "default"; name: string; value: Literal }
  | { kind: "variant" }
  | { kind: "classes"; names: string[] };

const INLINE: Record<Effect, RegExp> = {
  color: /^color$/,
  size: /^(width|height|inlineSize|blockSize)$/,
  transform: /^(transform|scale|animation)/,
};

/** One icon on its way to `<Icon>`: what is known about it, and the changes so far. */
export class IconDraft {
  readonly library: LibraryId;
  readonly attributes: Map<string, Attribute>;
  readonly changes: Change[] = [];
  readonly #pinned = new Set<string>();
  /** Its own classes, and then with those that a provider may add. */
  readonly ownClasses: Classes;
  readonly classes: Classes;

  constructor(
    readonly site: IconSite,
    readonly survey: Survey,
    readonly inheritance: Inheritance,
  ) {
    this.library = site.origin.source.library.id;
    this.attributes = propsOf(site.element).byName;
    this.ownClasses = classesOf(survey.scan, site.file, this.own("className")?.node);
    const provided = inheritance
      .nearest(this.library, site)
      .map(({ file, settings }) => classesOf(survey.scan, file, settings.get("className")?.node));
    const all = [this.ownClasses, ...provided];
    this.classes = {
      always: this.ownClasses.always,
      possible: all.flatMap(({ possible }) => possible),
      open: all.some(({ open }) => open),
    };
  }

  own(name: string): Value | undefined {
    return attributeValue(this.site.file, this.attributes.get(name));
  }

  /** Undefined where the library is not installed. */
  get drawing(): Drawing | undefined {
    return installedSet(this.site.origin)?.read(this.site.origin.icon)?.weights.regular;
  }

  /** Whether a shape inside the drawing has an attribute that passes a test. */
  hasShape(test: (attributes: Drawing[1]) => boolean, [, , ...children] = this.drawing!): boolean {
    return children.some(
      (child) => typeof child !== "string" && (test(child[1]) || this.hasShape(test, child)),
    );
  }

  /** The keys of its `style`, or undefined if they cannot be seen. */
  get styleKeys(): string[] | undefined {
    const style = this.own("style");
    return style ? keysOf(this.site.file, style) : [];
  }

  /** What may have this effect on the icon through CSS, if anything. */
  cssWith(effect: Effect, { inline = true } = {}): string | undefined {
    const { styles } = this.survey;
    if (this.classes.open || styles.mayHave(effect, this.classes.possible)) return "a class";
    if (inline && (this.styleKeys?.some((key) => INLINE[effect].test(key)) ?? true))
      return "its style";
    const sheet = styles.onAnyIcon.get(effect);
    return sheet && `a rule in ${relativePath(".", sheet)}`;
  }

  /** Sets a prop where it is absent, or gives it a default where it may be undefined. The first call decides. */
  pin(name: string, value: Literal): void {
    if (this.#pinned.has(name)) return;
    this.#pinned.add(name);
    if (this.attributes.has(name) && !this.own(name)) this.changes.push({ kind: "remove", name });
    this.changes.push({ kind: this.own(name) ? "default" : "add", name, value });
  }

  /** Removes a prop that the library ignored, unless that could leave a variable unused. */
  drop(name: string, why: string): void {
    if (!this.attributes.has(name)) return;
    const node = this.own(name)?.node;
    if (node && node.type !== "Literal") throw new Left(`${why}. Remove ${name}`);
    this.changes.push({ kind: "remove", name });
  }
}
