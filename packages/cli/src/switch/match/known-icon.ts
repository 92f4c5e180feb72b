import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing } from "@iconlayer/core/internal";
import type { IconSet } from "@iconlayer/scan";
import { commonNameOf, plainNameOf } from "../../meanings/common-name-of.js";
import { findPicture, type Listing } from "../../meanings/everyday-pictures.js";
import { readName, type IconName } from "../../meanings/read-name.js";
import { tagsOf } from "../../search-index/build-index.js";
import type { PublishedTags } from "../../search-index/read-tags.js";
import { sketchOf, type Sketch } from "./likeness.js";

interface Description {
  exportName: string;
  /** None for an icon from a folder. */
  set?: IconSet;
  /** As its library calls it, if that is not `commonName`. */
  ownName?: string;
  /** As most libraries would call it. */
  commonName: string;
  aliases: readonly string[];
  tags: readonly string[];
  read(): Glyph | undefined;
}

/** All the evidence on one icon. Its drawing is read only when it is asked for. */
export class KnownIcon {
  readonly exportName: string;
  readonly set: IconSet | undefined;
  readonly ownName: string;
  readonly commonName: string;
  readonly name: IconName;
  readonly aliases: readonly IconName[];
  readonly tags: readonly string[];
  readonly listing: Listing | undefined;
  /** With its twins as weights. */
  readonly read: () => Glyph | undefined;
  readonly #sketches = new Map<IconWeight, Sketch | undefined>();

  constructor({ exportName, set, ownName, commonName, aliases, tags, read }: Description) {
    this.exportName = exportName;
    this.set = set;
    this.ownName = ownName ?? commonName;
    this.commonName = commonName;
    this.name = readName(commonName);
    this.aliases = aliases.map(readName);
    this.tags = tags;
    this.listing = this.name.logo
      ? undefined
      : [commonName, ...aliases].map(findPicture).find(Boolean);
    this.read = read;
  }

  sketch(weight: IconWeight = "regular"): Sketch | undefined {
    if (!this.#sketches.has(weight)) {
      const glyph = this.read();
      const drawing = glyph && nearestDrawing(glyph, weight);
      this.#sketches.set(weight, drawing && sketchOf(drawing));
    }
    return this.#sketches.get(weight);
  }
}

/** Takes any of an icon's export names. */
export function knowExport(set: IconSet, given: string, published: PublishedTags): KnownIcon {
  const { name: exportName, aliases: exportAliases } = set.find(given)!;
  const name = plainNameOf(set, exportName);
  // `Bold` may be another name of a plain letter, and is then what the code means by it.
  const written = plainNameOf(set, given);
  const isMeant = !findPicture(name) && findPicture(written);
  const commonName =
    commonNameOf(set, given) ?? commonNameOf(set, exportName) ?? (isMeant ? written : undefined);
  const aliases = [...new Set(exportAliases.map((alias) => plainNameOf(set, alias)))].filter(
    (alias) => alias !== name,
  );
  return new KnownIcon({
    exportName,
    set,
    ownName: written,
    commonName: commonName ?? name,
    aliases,
    tags: tagsOf({ name, aliases, commonName }, published, set.library.id),
    read: () => set.readWithTwins(exportName),
  });
}
