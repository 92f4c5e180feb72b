/** What the configuration hands to the loader, which runs in other processes. It must be JSON. */
export type LoaderOptions = {
  /** The file that holds the plan. Turbopack watches it on the loader's behalf. */
  planFile: string;
  /** Whether the loader is given the runtime's list of parts, for a browser. */
  isForParts?: boolean;
};
