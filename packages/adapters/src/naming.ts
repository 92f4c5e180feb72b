/** What a library's names mean, for `search`, `catalog` and `switch`. */
export interface Naming {
  /** An icon is named after its module, and not after its export. */
  byFile?: boolean;
  /** Each export keeps a name of its own, such as `heart-filled`, even if it is another's twin. */
  byExport?: boolean;
  /** Its sets are other people's packs, each with its own licence and its own first word. */
  packs?: boolean;
  /** The word that some exports start with. Default: that of the first icon, or else `Icon`. */
  prefix?: string;
  /**
   * A set's names that stand for another picture in most libraries, each with the name that those
   * give its picture. `person-*` stands for `person` and for every name that starts so.
   */
  commonNames?(set: string): CommonNames | undefined;
  /** The exports that are a brand's logo, although their names have no such word. */
  logos?: RegExp;
  tags?: TagSource;
}

/** These tables are model-labelled. */
export type CommonNames = Readonly<Record<string, string>>;

export type TagRow = [name: string, tags: unknown[]];

/** The package in which a library publishes its tags. */
export interface TagSource {
  package: string;
  /** The first that a version has. */
  files: readonly [string, ...string[]];
  /** It is a dependency of the library's own package. */
  isDependency?: boolean;
  /** Takes the file's content, and may throw if that has another shape. */
  read(content: unknown): TagRow[];
}
