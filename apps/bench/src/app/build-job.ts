/** One build of an app. It crosses to another process, so it is JSON. */
export interface BuildJob {
  app: string;
  /** Receives the JavaScript that a browser may load. */
  outDir: string;
  /** Whether the plugin is added to the app's own configuration. */
  compiled?: boolean;
  /** The file that stands in for each specifier. */
  stubs?: Record<string, string>;
}
