import {
  areKnown,
  namesAskedIn,
  type FileFacts,
  type System,
} from "@iconlayer/eslint-plugin/internal";
import {
  elementNamedBy,
  isDependency,
  parentOf,
  propsOf,
  type Place,
  type Reference,
} from "@iconlayer/scan";

interface Usage {
  asked: Set<string>;
  isRendered: boolean;
  /** Some name is chosen at run time, so any may be used. */
  isOpen: boolean;
  /** The first release took it for open. */
  wasOpen: boolean;
}

export interface UnusedName {
  name: string;
  declared: Place;
  isNew: boolean;
}

/** The names that each system's `Icon` is asked for, over all the files. */
export class NameUsage {
  readonly #bySystem = new Map<System, Usage>();

  add(facts: FileFacts): void {
    const { around, references, settings } = facts;
    for (const reference of references) this.#addReference(facts, reference);
    for (const { prop, taker, values, isPassed } of settings) {
      if (prop !== "name" || !taker.system || isPassed) continue;
      this.#of(around.systemAt(taker.system)).isOpen ||= !areKnown(values);
    }
    for (const { name, system, isNew } of namesAskedIn(facts)) {
      const usage = this.#of(system);
      usage.asked.add(name);
      usage.wasOpen ||= isNew;
    }
  }

  /** A system that nothing renders, or that is installed, is someone else's to use. */
  get unused(): UnusedName[] {
    return [...this.#bySystem].flatMap(([system, { asked, isRendered, isOpen, wasOpen }]) => {
      if (!isRendered || isOpen) return [];
      const used = new Set([...asked, ...system.aliases.values(), system.fallback]);
      return [...system.icons]
        .filter(([name, { declared }]) => !used.has(name) && !isDependency(declared.file.path))
        .map(([name, { declared }]) => ({ name, declared, isNew: wasOpen }));
    });
  }

  #addReference({ around }: FileFacts, { node, origin, role }: Reference): void {
    if (role === "exported" || origin.kind === "library") return;
    const call = origin.kind === "system" ? origin.call : origin.system;
    if (!call) return;
    const usage = this.#of(around.systemAt(call));
    if (origin.kind === "system") {
      // The whole object goes somewhere that is not followed.
      usage.isOpen ||= parentOf(node).type !== "ExpressionStatement";
    } else if (origin.name === "Icon") {
      const element = elementNamedBy(node);
      usage.isRendered = true;
      usage.isOpen ||= !element || propsOf(element).spread;
    } else usage.isOpen ||= origin.name === "iconNames" || origin.name === "isIconName";
  }

  #of(system: System): Usage {
    const usage = this.#bySystem.get(system) ?? {
      asked: new Set(),
      isRendered: false,
      isOpen: false,
      wasOpen: false,
    };
    this.#bySystem.set(system, usage);
    return usage;
  }
}
