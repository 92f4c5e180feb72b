import { LIBRARIES, type Node, type Place } from "@iconlayer/scan";
import type { Root, Rule } from "postcss";
import scss from "postcss-scss";
import {
  ALL_EFFECTS,
  effectsOfUtility,
  sizeUtility,
  type Effect,
} from "../../rewrite/css-effects.js";
import { effectsOf, selectorsOf, sidesFixedBy, subjectOf, type Subject } from "./read-rule.js";

/** Where some text is. Few lines are ever asked for. */
export interface Source {
  path: string;
  line(): number;
  /** The string in source code that it is, if it is one. */
  string?: Place;
}

/** A selector that names a library's class. */
export interface Selection extends Source {
  selector: string;
  /** Classes that the icon, or an element around it, must have. */
  ancestors: string[];
}

/** The classes that a library sets and `Icon` does not. */
const BASES = LIBRARIES.flatMap(({ className }) =>
  className?.kept === false ? className.base : [],
);
const LIBRARY_CLASS = new RegExp(`^(${BASES.join("|")})(-|$)`);
/** Tailwind writes a space in a selector as `_`. */
const SELECTED_CLASS = new RegExp(`\\.((?:${BASES.join("|")})(?:-[a-z\\d-]+)?)(?![a-z\\d-])`, "gi");
const NAMES_ICONS = new RegExp(`(?<![a-z./<-])svg(?![a-z])|\\.(${BASES.join("|")})`);

/** Stands for every class of a library, which a match of part of an attribute may select. */
export const ANY_CLASS = "*";

/** The text of a string or a template, with `hole` in the place of each expression. */
export function textOf(node: Node, hole: string): string | undefined {
  if (node.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.raw).join(hole);
  return node.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** `menu` in `.menu > a .lucide`. Only a selector of plain steps down says anything for sure. */
function ancestorsIn(selector: string): string[] {
  const plain = selector.replace(/:global\(([^()]*)\)|:global\s/g, "$1");
  if (!/^[\w\s.>:*-]+$/.test(plain)) return [];
  const names = Array.from(plain.matchAll(/\.([\w-]+)/g), ([, name]) => name!);
  return names.slice(
    0,
    Math.max(
      0,
      names.findIndex((name) => LIBRARY_CLASS.test(name)),
    ),
  );
}

function add<Item>(sets: Map<string, Set<Item>>, key: string, items: readonly Item[]): void {
  sets.set(key, new Set([...(sets.get(key) ?? []), ...items]));
}

/** What a project's CSS may do to an icon, as far as the migration needs to know. */
export class Stylesheets {
  /** Effects of rules that can match any icon, such as `.menu svg`, and the file of the first. */
  readonly onAnyIcon = new Map<Effect, string>();
  /** A file with a rule for whatever has `aria-hidden`, which `Icon` adds. */
  styleHidden?: string;
  /** The libraries' own class names that something selects, with the selectors. */
  readonly libraryClasses = new Map<string, Selection[]>();
  readonly selectedIds = new Set<string>();
  readonly #effects = new Map<string, Set<Effect>>();
  /** By class name, and by `file#name` for CSS modules. */
  readonly #sides = new Map<string, Set<string>>();

  /** Reads CSS, SCSS or Less. Where that fails, it assumes what text of unknown form could do. */
  addSheet(path: string, text: string): void {
    let root: Root;
    try {
      root = scss.parse(text);
    } catch {
      if (/\bsvg\b/.test(text)) this.#addToAnyIcon(ALL_EFFECTS, path);
      text.split("\n").forEach((line, at) => this.#addWords({ path, line: () => at + 1 }, line));
      return;
    }
    const sourceOf = ({ source }: Pick<Rule, "source">): Source => ({
      path,
      line: () => source?.start?.line ?? 1,
    });
    root.walkRules((rule) => this.#addRule(sourceOf(rule), rule));
    root.walkAtRules("apply", (rule) => this.addString(sourceOf(rule), rule.params));
  }

  /** A string in source code may be a selector, CSS-in-JS, or utilities aimed at child icons. */
  addString(source: Source, text: string): void {
    if (!NAMES_ICONS.test(text)) return;
    this.#addWords(source, text);
    if (text.includes("{")) {
      try {
        scss.parse(text).walkRules((rule) => this.#addRule(source, rule));
      } catch {
        // Not CSS after all.
      }
    }
    for (const word of text.split(/\s+/)) {
      const end = word.lastIndexOf("]:");
      const aimsAtIcons = end > 0 && NAMES_ICONS.test(word.slice(0, end));
      if (aimsAtIcons) this.#addToAnyIcon(effectsOfUtility(word.slice(end + 2)), source.path);
    }
  }

  /** Whether one of these classes may have the effect. */
  mayHave(effect: Effect, classes: readonly string[]): boolean {
    return classes
      .map((name) => name.replace(/^.*\.module\.\w+#/, ""))
      .some(
        (name) => this.#effects.get(name)?.has(effect) || effectsOfUtility(name).includes(effect),
      );
  }

  /** Whether a rule of the project's own always fixes a side of what has this class. */
  ruleFixes(name: string, side: string): boolean {
    return !!this.#sides.get(name)?.has(side);
  }

  /** The same, or the class looks like a utility that does. */
  mayFix(name: string, side: string): boolean {
    return this.ruleFixes(name, side) || !!sizeUtility(name)?.sides.includes(side);
  }

  #addToAnyIcon(effects: readonly Effect[], path: string): void {
    for (const effect of effects) if (!this.onAnyIcon.has(effect)) this.onAnyIcon.set(effect, path);
  }

  #addWords(source: Source, text: string): void {
    for (const word of text.split(/\s+/)) this.#addSelector(source, word);
  }

  #addSelector(source: Source, selector: string): void {
    for (const [, name] of selector.matchAll(SELECTED_CLASS)) this.#select(name!, source, selector);
  }

  #select(name: string, source: Source, selector: string): void {
    const selection = { ...source, selector, ancestors: ancestorsIn(selector) };
    this.libraryClasses.set(name, [...(this.libraryClasses.get(name) ?? []), selection]);
  }

  #addRule(source: Source, rule: Rule): void {
    for (const selector of selectorsOf(rule)) {
      this.#addSelector(source, selector);
      for (const [, id] of selector.matchAll(/#([\w-]+)/g)) this.selectedIds.add(id!);
      const subject = subjectOf(selector);
      if (!subject) continue;
      if (subject.attributeValues.some((value) => LIBRARY_CLASS.test(value))) {
        this.#select(ANY_CLASS, source, selector);
      }
      const { tags, isPseudoElement } = subject;
      const mayBeIcon = tags.length === 0 || tags.includes("svg") || tags.includes("*");
      if (mayBeIcon && !isPseudoElement) this.#addSubject(source.path, rule, subject);
    }
  }

  #addSubject(path: string, rule: Rule, { classes, tags, attributes, isOneClass }: Subject): void {
    const effects = effectsOf(rule);
    for (const name of classes) add(this.#effects, name, effects);
    if (isOneClass) {
      const prefix = /\.module\.\w+$/.test(path) ? `${path}#` : "";
      add(this.#sides, prefix + classes[0]!, sidesFixedBy(rule));
    }
    const isForAnyIcon =
      classes.length === 0
        ? tags.length > 0 || attributes.includes("data-slot")
        : classes.every((name) => LIBRARY_CLASS.test(name));
    if (isForAnyIcon) this.#addToAnyIcon(effects, path);
    if (classes.length === 0 && attributes.join() === "aria-hidden") this.styleHidden ??= path;
  }
}
