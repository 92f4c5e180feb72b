/** One export of a module that the compiler writes. */
export interface WrittenExport {
  module: string;
  imported: string;
}

/** One export of an installed module. */
export interface InstalledExport {
  specifier: string;
  imported: string;
  path: string;
}

export type Source = WrittenExport | InstalledExport;

/** How one bundler, for one environment, wants a file. */
export interface Target {
  /** Tells apart the environments that get different code for one file. */
  environment?: string | undefined;
  /** `false` where the bundler would throw a source map away. */
  sourceMap?: boolean;
  /** Whether glyphs list the weights that they lost, for the warning. */
  development: boolean;
  /** Whether to leave out all that can go, adapters too. That takes a plan that no longer changes. */
  lean: boolean;
  /** The specifier of a module that the compiler writes. */
  moduleSpecifier(id: string): string;
  /** The folder in which those modules find packages. */
  moduleFolder: string;
  /** How those modules import a file. Default: by its absolute path. */
  fileSpecifier?(path: string): string;
  /** Whether the bundler orders modules as they are first imported, and makes chunks of any size. */
  usesBarrel?: boolean;
  /** Whether a later loader may check the types of what it is given. */
  isTypeChecked?: boolean;
  /** Packages that must stay imported by their root. */
  keepsRoot?(name: string): boolean;
  /** Chooses between an icon and its twin for Server Components. Default: the first. */
  chooseTwin?(client: Source, server: Source): Source;
}
