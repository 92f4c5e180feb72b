import type { IconifyInfo, IconifyJSON, IconifyMetaData } from "@iconify/types";
import { getIconData } from "@iconify/utils/lib/icon-set/get-icon";
import type { IconWeight } from "@iconlayer/core";
import type { IconifyIconData } from "@iconlayer/svg";
import { join } from "node:path";
import { groupBy } from "../../group-by.js";
import { placeFiles, type Placement } from "../naming/place-files.js";
import { Vocabulary, type Styles } from "../styles.js";
import { isBoldSolid } from "./is-bold-solid.js";
import { readIconifyData, readIconifyJson } from "./read-iconify-json.js";
import { toPaths } from "./to-paths.js";

/** The drawings of a set that are weights of one icon. Their `path` is their name in the set. */
export interface IconifyIcon {
  name: string;
  drawings: Placement[];
}

/** An installed `@iconify-json/*` package. */
export class IconifySet {
  readonly version: string;
  readonly info: Partial<IconifyInfo>;
  readonly metadata: IconifyMetaData;
  readonly icons: IconifyIcon[];
  readonly #data: IconifyJSON;
  /** By their own names, and by those of their drawings. */
  readonly #byName = new Map<string, IconifyIcon>();

  constructor(
    readonly specifier: string,
    readonly folder: string,
    styles: Styles = new Map(),
  ) {
    this.version = readIconifyJson<{ version: string }>(join(folder, "package.json")).version;
    this.#data = readIconifyData(join(folder, "icons.json"));
    this.info = readIconifyJson(join(folder, "info.json"), {});
    this.metadata = readIconifyJson(join(folder, "metadata.json"), {});
    this.icons = this.#place(styles);
    const hasFill = this.icons.some((icon) => icon.drawings.some((it) => it.weight === "fill"));
    if (!hasFill && !styles.has("bold") && this.#isBoldSolid()) {
      this.icons = this.#place(new Map([...styles, ["bold", "fill"]]));
    }
    for (const icon of this.icons)
      for (const { path } of icon.drawings) this.#byName.set(path, icon);
    for (const icon of this.icons) this.#byName.set(icon.name, icon);
  }

  /** Whose artwork it is, and under which licence. */
  get credit(): string {
    const { name = this.#data.prefix, author, license } = this.info;
    const by = author ? ` by ${author.name}` : "";
    const terms = license ? `${license.title} licence` : "licence unknown";
    const link = license?.url ?? author?.url;
    return `${name}${by}, from ${this.specifier} ${this.version}, ${terms}${link ? `: ${link}` : "."}`;
  }

  /** The other names of each icon, without their style. */
  get aliases(): Map<IconifyIcon | undefined, string[]> {
    const aliases = Object.keys(this.#data.aliases ?? {}).filter((it) => !this.#byName.has(it));
    const groups = groupBy(aliases, (alias) => this.#byName.get(this.#originOf(alias)));
    return new Map(
      [...groups].map(([icon, names]) => [
        icon,
        [...new Set(names.map((alias) => this.#withoutStyle(alias, icon)))],
      ]),
    );
  }

  /** The icon behind any name of the set. An alias keeps its name, and a hidden drawing stands alone. */
  find(name: string): IconifyIcon | undefined {
    const known = this.#byName.get(name);
    if (known) return known;
    if (!this.dataOf(name)) return undefined;
    const icon = this.#byName.get(this.#originOf(name));
    if (icon) return { ...icon, name: this.#withoutStyle(name, icon) };
    return { name, drawings: [{ name, path: name, weight: "regular" }] };
  }

  /** One drawing, with its parent's body, the set's size, and an alias's flips and turns. */
  dataOf(name: string): IconifyIconData | undefined {
    const { icons, aliases = {} } = this.#data;
    const isListed = Object.hasOwn(icons, name) || Object.hasOwn(aliases, name);
    return (isListed && getIconData(this.#data, name)) || undefined;
  }

  /** An alias that flips, turns or resizes its parent is a drawing of its own. */
  #isRenaming(name: string): boolean {
    const { parent, hidden, ...changes } = this.#data.aliases?.[name] ?? {};
    return parent !== undefined && Object.keys(changes).length === 0;
  }

  #originOf(name: string): string {
    const seen = new Set<string>();
    while (this.#isRenaming(name) && !seen.has(name)) {
      seen.add(name);
      name = this.#data.aliases![name]!.parent;
    }
    return name;
  }

  /** Takes from an alias what its parent's name has beyond the icon's. */
  #withoutStyle(alias: string, icon: IconifyIcon | undefined): string {
    const [before = "", after = ""] = icon ? this.#originOf(alias).split(icon.name) : [];
    const isStyled = alias.startsWith(before) && alias.endsWith(after);
    return (isStyled && alias.slice(before.length, alias.length - after.length)) || alias;
  }

  #place(given: Styles): IconifyIcon[] {
    const shown = Object.entries({ ...this.#data.aliases, ...this.#data.icons })
      .filter(([name, { hidden }]) => !hidden && !this.#isRenaming(name) && this.dataOf(name))
      .map(([name]) => name);
    const { names, styles, isInUse } = toPaths(shown, this.metadata);
    const files = [...names].map(([path, content]) => ({ path, content }));
    const vocabulary = new Vocabulary(new Map([...given, ...styles, ...given]), isInUse);
    const placements = placeFiles(files, vocabulary, this.#data.prefix).map((placement) => ({
      ...placement,
      path: names.get(placement.path)!,
    }));
    const icons = [...groupBy(placements, ({ name }) => name)];
    return icons.map(([name, drawings]) => ({ name, drawings }));
  }

  #isBoldSolid(): boolean {
    const bodyOf = ({ drawings }: IconifyIcon, wanted: IconWeight): string | undefined => {
      const drawing = drawings.find(({ weight }) => weight === wanted);
      return drawing && this.dataOf(drawing.path)?.body;
    };
    return isBoldSolid(
      this.icons.flatMap((icon) => {
        const [regular, bold] = [bodyOf(icon, "regular"), bodyOf(icon, "bold")];
        return regular && bold ? { regular, bold } : [];
      }),
    );
  }
}
