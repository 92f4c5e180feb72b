import type { AnyNode, Root, Rule } from "postcss";
import scss from "postcss-scss";
import selectorParser from "postcss-selector-parser";

/** The ways in which CSS can treat an icon differently once the layer draws it. */
export type Effect = "color" | "size" | "transform";

const EFFECTS: Record<Effect, { property: RegExp; utility: RegExp }> = {
  color: { property: /^(color|all)$/, utility: /^text-/ },
  size: { property: /^(width|height|inline-size|block-size|all)$/, utility: /^(size|w|h)-/ },
  transform: {
    property: /^(transform|scale|animation|all)/,
    utility: /^-?(rotate|scale|translate|skew|transform|animate)(-|$)/,
  },
};

/** A length that does not fall back to the element's own, as `auto` and percentages may. */
const FIXED_LENGTH = /^([\d.]+(px|r?em|ch|ex|r?lh|pt|v[a-z]+)|(var|calc)\([^%]*\))$/;
const LIBRARY_CLASS = /^(lucide|tabler-icon)(-|$)/;

const UTILITY_SIDES: Record<string, string[]> = {
  size: ["width", "height"],
  w: ["width"],
  h: ["height"],
};

/** The sides that a utility class such as `size-6` or `h-[20px]` fixes. */
function sidesOfUtility(name: string): string[] {
  const [, prefix, arbitrary] = /^!?(size|w|h)-(?:[\d.]+|px|\[(.+)\])!?$/.exec(name) ?? [];
  return prefix && (!arbitrary || FIXED_LENGTH.test(arbitrary)) ? UTILITY_SIDES[prefix]! : [];
}

function effectsOfUtility(name: string): Effect[] {
  const utility = name.replace(/^(\[[^\]]*\]:|[\w-]+(\[[^\]]*\])?(\/\w+)?:)*!?/, "");
  const property = /^\[([\w-]+):/.exec(utility)?.[1];
  return (Object.keys(EFFECTS) as Effect[]).filter((effect) =>
    property ? EFFECTS[effect].property.test(property) : EFFECTS[effect].utility.test(utility),
  );
}

function parentRule(node: AnyNode): Rule | undefined {
  const parent = node.parent as AnyNode | undefined;
  return parent && (parent.type === "rule" ? parent : parentRule(parent));
}

/** A rule's selectors with nesting undone. */
function selectorsOf(rule: Rule): string[] {
  const parent = parentRule(rule);
  if (!parent) return rule.selectors;
  return selectorsOf(parent).flatMap((outer) =>
    rule.selectors.map((own) =>
      own.includes("&") ? own.split("&").join(outer) : `${outer} ${own}`,
    ),
  );
}

/** What a project's CSS may do to an icon, as far as the migration needs to know. */
export class Stylesheets {
  /** Effects of rules that can match any icon, such as `.menu svg`, and the file of the first. */
  readonly onAnyIcon = new Map<Effect, string>();
  /** A file with a rule for whatever has `aria-hidden`, which `Icon` adds. */
  styleHidden?: string;
  /** The libraries' own class names that something selects. `*` stands for a partial match. */
  readonly libraryClasses = new Set<string>();
  readonly #effects = new Map<string, Set<Effect>>();
  /** By class name, and by `file#name` for CSS modules. */
  readonly #sides = new Map<string, Set<string>>();

  /** Reads CSS, SCSS or Less. Where that fails, it assumes what text of unknown form could do. */
  addSheet(file: string, text: string): void {
    let root: Root;
    try {
      root = scss.parse(text);
    } catch {
      if (/\bsvg\b/.test(text)) this.#addToAnyIcon(Object.keys(EFFECTS) as Effect[], file);
      return this.addString(file, text, false);
    }
    root.walkRules((rule) => this.#addRule(file, rule));
  }

  /** A string in source code may be a selector, CSS-in-JS, or utilities aimed at child icons. */
  addString(file: string, text: string, mayBeCss = true): void {
    for (const [, name] of text.matchAll(/\.((?:lucide|tabler-icon)(?:-[\w-]+)?)(?![\w-])/g)) {
      this.libraryClasses.add(name!);
    }
    if (!mayBeCss || !/(?<![\w./<-])svg\b|_svg\b/.test(text.replace(/&>/g, "_"))) return;
    if (/svg[^{}]*\{/.test(text)) {
      try {
        scss.parse(text).walkRules((rule) => this.#addRule(file, rule));
      } catch {
        // Not CSS after all.
      }
    }
    for (const name of text.split(/\s+/).filter((word) => /svg.*\]:/.test(word))) {
      this.#addToAnyIcon(effectsOfUtility(name.slice(name.lastIndexOf("]:") + 2)), file);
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

  /** The sides, of width and height, that these classes always fix. */
  fixedSides(classes: readonly string[]): string[] {
    return classes.flatMap((name) => [...sidesOfUtility(name), ...(this.#sides.get(name) ?? [])]);
  }

  #addToAnyIcon(effects: Iterable<Effect>, file: string): void {
    for (const effect of effects) if (!this.onAnyIcon.has(effect)) this.onAnyIcon.set(effect, file);
  }

  #addRule(file: string, rule: Rule): void {
    const effects = new Set<Effect>();
    const sides = new Set<string>();
    const read = (node: AnyNode): void => {
      if (node.type === "decl") {
        // Inheriting is what an icon does anyway, but it too beats an attribute.
        for (const [effect, { property }] of Object.entries(EFFECTS)) {
          if (property.test(node.prop)) effects.add(effect as Effect);
        }
        if (node.parent === rule && FIXED_LENGTH.test(node.value)) sides.add(node.prop);
      } else if (node.type === "atrule") {
        const applied = node.name === "apply" ? node.params.split(/\s+/) : [];
        for (const effect of applied.flatMap(effectsOfUtility)) effects.add(effect);
        if (node.parent === rule)
          for (const side of applied.flatMap(sidesOfUtility)) sides.add(side);
        // A mixin may hold anything.
        if (/^(include|extend)$/.test(node.name)) {
          for (const effect of Object.keys(EFFECTS)) effects.add(effect as Effect);
        }
        node.each(read);
      }
    };
    rule.each(read);

    const { parent } = rule;
    const always = parent?.type === "root" || (parent as { name?: string }).name === "layer";
    for (const text of selectorsOf(rule)) {
      this.addString(file, text, false);
      let parts: selectorParser.Node[];
      try {
        parts = selectorParser().astSync(text).first.nodes;
      } catch {
        continue;
      }
      if (parts.some((p) => p.type === "attribute" && LIBRARY_CLASS.test(p.value?.trim() ?? ""))) {
        this.libraryClasses.add("*");
      }
      const subject = parts.slice(parts.findLastIndex(({ type }) => type === "combinator") + 1);
      const classes: string[] = [];
      const tags: string[] = [];
      for (const part of subject) {
        if (part.type === "pseudo" && /^:(is|where|global|local)$/.test(part.value)) {
          part.walkClasses(({ value }) => void classes.push(value));
          part.walkTags(({ value }) => void tags.push(value));
        } else if (part.type === "class") classes.push(part.value);
        else if (part.type === "tag" || part.type === "id") tags.push(part.value);
      }
      const pseudoElement = subject.some(({ value }) => /^(::|:before|:after)/.test(value ?? ""));
      if (pseudoElement || (tags.length > 0 && !tags.includes("svg"))) continue;

      for (const name of classes) {
        this.#effects.set(name, new Set([...(this.#effects.get(name) ?? []), ...effects]));
      }
      if (always && parts.length === 1 && parts[0]!.type === "class") {
        const name = /\.module\.\w+$/.test(file) ? `${file}#${classes[0]}` : classes[0]!;
        this.#sides.set(name, new Set([...(this.#sides.get(name) ?? []), ...sides]));
      }
      const attributes = subject.flatMap((part) =>
        part.type === "attribute" ? part.attribute : [],
      );
      const forIcons =
        tags.includes("svg") ||
        subject.some(({ type }) => type === "universal") ||
        attributes.includes("data-slot");
      if (classes.length === 0 ? forIcons : classes.every((name) => LIBRARY_CLASS.test(name))) {
        this.#addToAnyIcon(effects, file);
      }
      if (classes.length === 0 && attributes.join() === "aria-hidden") this.styleHidden ??= file;
    }
  }
}
