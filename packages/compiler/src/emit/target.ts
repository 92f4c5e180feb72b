import type { Source } from "../decide/build-plan.js";

/** How one bundler wants the compiler's modules to be named. */
export interface Target {
  /** The specifier of a module that the compiler writes. */
  moduleSpecifier(id: string): string;
  /** The folder in which those modules find packages. */
  moduleFolder: string;
  /** How those modules import a file. Default: by its absolute path. */
  fileSpecifier?(path: string): string;
  /** Whether a later loader may check the types of what it is given. */
  isTypeChecked?: boolean;
  /** Chooses between an icon and its twin, where a file may be a Server Component. */
  chooseTwin?(client: Source, server: Source): Source;
}
