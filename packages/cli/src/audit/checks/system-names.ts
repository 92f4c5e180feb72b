import {
  elementNamedBy,
  entriesOf,
  isIcon,
  type Props,
  parentOf,
  propsOf,
  stringOf,
  stringsOf,
  walk,
  type Place,
  type Reference,
  type SourceFile,
} from "@iconlayer/scan";
import { lineOf, type AuditContext, type Line } from "../audit-context.js";
import { toIconId, type IconId } from "../icon-inventory.js";
import { nearestName } from "../nearest-name.js";

export interface System {
  names: Map<string, { at: Line; icons: IconId[] }>;
  aliases: Map<string, string>;
  variants: Record<string, string>;
  /** It may have names that the source does not spell out. */
  open: boolean;
  asked: { name: string; at: Line }[];
  /** Whether its `Icon` is rendered, and whether some name is chosen at run time. */
  rendered: boolean;
  askedAtRunTime: boolean;
}

/** The names that each `createIconSystem` call declares, and those that its `Icon` is asked for. */
export class SystemNames {
  readonly #systems = new Map<string, System>();
  /** Providers share one context, so their names reach every system. */
  readonly #provided = { names: new Set<string>(), open: false };

  constructor(readonly context: AuditContext) {}

  of(call: Place): System {
    const key = `${call.file.path}:${call.node.start}`;
    if (!this.#systems.has(key)) this.#systems.set(key, this.#read(call));
    return this.#systems.get(key)!;
  }

  #read({ file, node }: Place): System {
    const { scan } = this.context;
    const argument = node.type === "CallExpression" ? node.arguments[0] : undefined;
    const options = entriesOf(scan, argument && { file, node: argument });
    const icons = entriesOf(scan, options.items.get("icons"));
    const aliases = entriesOf(scan, options.items.get("aliases"));
    const textOf = (place: Place): string => stringsOf(scan, place.file, place.node).items[0] ?? "";
    const texts = (entries: Map<string, Place>): [string, string][] =>
      [...entries].map(([key, place]) => [key, textOf(place)]);

    const pointers = [...aliases.items.values(), options.items.get("fallback") ?? []].flat();
    return {
      names: new Map(
        [...icons.items].map(([name, place]) => [
          name,
          { at: lineOf(place), icons: this.#iconsIn(place) },
        ]),
      ),
      aliases: new Map(texts(aliases.items)),
      variants: Object.fromEntries(texts(entriesOf(scan, options.items.get("variants")).items)),
      open: options.open || icons.open || aliases.open,
      asked: pointers
        .filter((place) => stringOf(place.node) !== undefined)
        .map((place) => ({ name: textOf(place), at: lineOf(place) })),
      rendered: false,
      askedAtRunTime: false,
    };
  }

  /** The library icons behind a name, which `defineIcon` may have wrapped. */
  #iconsIn(place: Place): IconId[] {
    const { values } = this.context.scan;
    const origin = values.of(place.file, place.node);
    if (isIcon(origin)) return [toIconId(origin)];
    if (origin?.kind !== "value" || origin.node.type !== "CallExpression") return [];
    const icons: IconId[] = [];
    walk(origin.node, (node) => {
      const inner =
        /^(Identifier|MemberExpression)$/.test(node.type) && values.of(origin.file, node);
      if (inner && isIcon(inner)) icons.push(toIconId(inner));
    });
    return icons;
  }

  add(file: SourceFile, { node, origin, role }: Reference): void {
    if (role === "exported") return;
    if (origin.kind === "system") {
      // The whole object goes somewhere that is not followed.
      this.of(origin.call).askedAtRunTime ||= parentOf(node).type !== "ExpressionStatement";
    }
    if (origin.kind !== "layer") return;
    const element = elementNamedBy(node);
    const props = element && propsOf(element);
    if (origin.name === "IconProvider") this.#addProvider(file, props);
    if (!origin.system) return;
    const system = this.of(origin.system);
    if (origin.name === "iconNames" || origin.name === "isIconName") system.askedAtRunTime = true;
    if (origin.name === "Icon") this.#addIcon(system, file, props);
  }

  /** With no props, the component is used as a value. */
  #addProvider(file: SourceFile, props: Props | undefined): void {
    const node = props?.byName.get("icons")?.value;
    const { items, open } = entriesOf(this.context.scan, node ? { file, node } : undefined);
    for (const name of items.keys()) this.#provided.names.add(name);
    this.#provided.open ||= open || !props || props.spread;
  }

  #addIcon(system: System, file: SourceFile, props: Props | undefined): void {
    const attribute = props?.byName.get("name");
    const { items, open } = stringsOf(this.context.scan, file, attribute?.value);
    system.rendered = true;
    system.askedAtRunTime ||= open || !props || props.spread;
    for (const name of items) system.asked.push({ name, at: lineOf({ file, node: attribute! }) });
  }

  reportUnknown(): void {
    for (const { names, aliases, asked, open } of this.#systems.values()) {
      if (open || this.#provided.open) continue;
      for (const { name, at } of asked) {
        if (names.has(name) || aliases.has(name) || this.#provided.names.has(name)) continue;
        const nearest = nearestName(name, [...names.keys()]);
        const fix = nearest ? `Did you mean "${nearest}"?` : "Add it to the system's `icons`.";
        const message = `The system has no icon named "${name}". ${fix}`;
        this.context.report({ rule: "unknown-name", at, subject: name, message });
      }
    }
  }

  /** Names that no place asks for. A system that nothing renders is someone else's to use. */
  unused(): { name: string; at: Line }[] {
    return [...this.#systems.values()]
      .filter(({ rendered, askedAtRunTime }) => rendered && !askedAtRunTime)
      .flatMap(({ names, asked }) => {
        const used = new Set(asked.map(({ name }) => name));
        return [...names].flatMap(([name, { at }]) => (used.has(name) ? [] : { name, at }));
      });
  }
}
