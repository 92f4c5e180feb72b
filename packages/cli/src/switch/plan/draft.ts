import type { IconWeight } from "@iconlayer/core";
import type { Tracer } from "@iconlayer/scan";
import { Classes } from "../../rewrite/classes.js";
import { ElementProps, isWritten, partsOf, type Site } from "../../rewrite/element-props.js";
import { isPublished } from "../../rewrite/open-project.js";
import type { NewProp } from "../../rewrite/props-editor.js";
import type { Value } from "../../rewrite/values.js";
import type { Dialect } from "./dialect.js";

/** Thrown where an icon cannot be switched. Its message is the reason, as a clause. */
export class Left extends Error {}

/** The changes to one element's props. */
export interface PropEdits {
  /** These go first, so that a spread still wins. */
  add: NewProp[];
  remove: string[];
  /** A prop's new name, and its new value if that changes too. */
  change: { prop: string; name: string; value?: NewProp["value"] }[];
  /** A removed prop that the old icons still need, and the name under which the new ones ignore it. */
  forOld?: { prop: string; name: string };
  /** Code for a `<title>` child. */
  title?: string;
}

/** What an element has from the old library's provider. */
export interface Inherited {
  /** The settings that it must now give itself. */
  own: ReadonlyMap<string, Value>;
  /** The settings that the new library's provider will hand it. */
  provided: ReadonlySet<string>;
  /** A provider sets its size in some places, and none does in others. */
  isSizeOpen?: boolean;
}

/** One element on its way from one library to another. */
export class Draft {
  readonly props: ElementProps;
  readonly classes: Classes;
  readonly edits: PropEdits = { add: [], remove: [], change: [] };
  /** The weight in which the new icon is to be drawn. */
  weight: IconWeight = "regular";
  /** Whether the edits would leave an icon of the old library as it looks. */
  suitsOld = true;
  /** Code that is not here spreads props onto it, which cannot be translated. */
  hasHiddenProps = false;

  constructor(
    readonly site: Site,
    readonly from: Dialect,
    readonly to: Dialect,
    readonly inherited: Inherited,
    readonly tracer: Tracer,
    /** Its tag is a variable, so other icons may be drawn by it too. */
    readonly isShared: boolean,
  ) {
    this.props = new ElementProps(tracer, site);
    this.classes = new Classes(tracer, this.props.value("className"));
  }

  /** Whether a spread is seen to give a prop. One that cannot be seen into is noted. */
  #isSpread(name: string): boolean {
    const { file } = this.site;
    const values = partsOf(this.site)
      .filter((part) => !isWritten(part))
      .map((part) => ("argument" in part && /Spread/.test(part.type) ? part.argument! : part))
      .flatMap((node) => this.tracer.values.of(file, node, [name]));
    const isHidden = values.some(({ kind }) => kind === "hidden");
    this.hasHiddenProps ||= isHidden;
    // The users of a package know which library it draws with.
    const mayBeGiven = isHidden && isPublished({ file });
    return mayBeGiven || values.some(({ kind }) => kind !== "absent" && kind !== "hidden");
  }

  /** A prop that has to change. It must be written on the element, or come from a provider. */
  take(name: string): Value | undefined {
    if (this.#isSpread(name))
      throw new Left(`a spread may give it ${name}, which would have to change`);
    return this.given(name);
  }

  given(name: string): Value | undefined {
    return this.written(name) ?? this.inherited.own.get(name);
  }

  written(name: string): Value | undefined {
    return this.props.valueWritten(name);
  }

  /** Gives a prop another name or value, or adds it if the element has only inherited it. */
  set(prop: string, name: string, value?: NewProp["value"]): void {
    if (!this.props.written.has(prop)) {
      this.edits.add.push({ name, value: value ?? this.inherited.own.get(prop)!.literal! });
    } else if (name !== prop || value !== undefined) {
      this.edits.change.push({ prop, name, ...(value !== undefined && { value }) });
    }
  }

  remove(prop: string): void {
    if (this.props.written.has(prop)) this.edits.remove.push(prop);
  }

  noEqual(what: string): never {
    throw new Left(`${this.to.title} has no equal of ${what}`);
  }
}
