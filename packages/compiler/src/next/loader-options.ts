import type { CompilerOptions } from "../compiler.js";

/** What the configuration hands to the loader, which runs in other processes. It must be JSON. */
export interface LoaderOptions {
  compiler: CompilerOptions;
  development: boolean;
  /** A file that changes when the plan does. Turbopack watches it on the loader's behalf. */
  stamp: string;
}
