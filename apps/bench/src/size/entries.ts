export interface Entry {
  /** Its key in the record. */
  name: string;
  /** What an app imports. */
  source: string;
  /** What that app has anyway, and is not counted. */
  beside?: string;
  /** The bytes that it should stay under, whatever the record says. */
  ceiling?: number;
  /** Why it is over its ceiling. */
  knownMiss?: string;
}

export const ICON = `export { Icon } from "@iconlayer/react"`;

function importing(names: string, path: string): Entry {
  return { name: `${path}: ${names}`, source: `export { ${names} } from "@iconlayer/${path}"` };
}

function whole(path: string): Entry {
  return { name: path, source: `export * from "@iconlayer/${path}"` };
}

function besideIcon(entry: Entry): Entry {
  return { ...entry, name: `${entry.name}, added to Icon`, beside: ICON };
}

/** Every entry point that reaches a browser, and the parts of them that most apps take. */
export const ENTRIES: readonly Entry[] = [
  {
    ...importing("Icon, IconProvider", "react"),
    ceiling: 8000,
    knownMiss:
      "Half of it derives weights, which an app with no set-up must be able to do. The compiler leaves that out.",
  },
  whole("react"),
  {
    ...importing("Icon, IconProvider", "react/compiled"),
    ceiling: 2300,
    knownMiss:
      "What is left merges the theme, names the icon and sizes it, also under a strict CSP, and every app needs that.",
  },
  whole("react/compiled/least"),
  whole("react/compiled"),
  importing("Icon", "react/compiled/open"),
  whole("react/compiled/open"),
  whole("react/compiled/deriving"),
  whole("react/compiled/static"),
  whole("react/static"),
  besideIcon(importing("lazyIcon", "react/lazy")),
  besideIcon(whole("react/lazy")),
  {
    ...besideIcon(importing("RemoteIcon", "react/remote")),
    ceiling: 10_000,
    knownMiss:
      "Every route parses a file the same way, so it has the whole parser: the allow-lists, all colour names and the colour rules.",
  },
  besideIcon(whole("react/remote")),
  whole("svg"),
  whole("svg/inject"),
];
