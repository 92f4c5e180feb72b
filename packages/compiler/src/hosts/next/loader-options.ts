import type { Instructions } from "../../decide/build-plan.js";
import type { Holders } from "./hold-runtime.js";

/** What the configuration hands to the loader, which runs in other processes. It must be JSON. */
export type LoaderOptions = {
  /** The file that holds the plan. Turbopack watches it on the loader's behalf. */
  planFile: string;
  /** The layouts that are to hold the runtime. */
  holders?: Holders;
  /** Whether the loader is given the runtime's list of parts, for a browser. */
  isForParts?: boolean;
  /** Next.js 15.2 often hangs after an edit to a file for which a loader gives a source map. */
  omitsMaps?: boolean;
};

export interface PlanFile extends Instructions {
  /** In a production build, the files that the plan knows to import the layer. */
  importers?: string[] | undefined;
}
