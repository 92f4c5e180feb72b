export interface Entry {
  /** Its key in the record. */
  name: string;
  /** What an app imports. */
  source: string;
  /** What that app has anyway, and is not counted. */
  beside?: string;
  /** The bytes that it should stay under, whatever the record says. */
  ceiling?: number;
  /** The parts of the runtime that a compiled app keeps. Default: all, as without the compiler. */
  parts?: readonly string[];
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

function leastOf(entry: Entry): Entry {
  return { ...entry, name: `${entry.name}, with no optional part`, parts: [] };
}

/** Every entry point that reaches a browser, and the parts of them that most apps take. */
export const ENTRIES: readonly Entry[] = [
  { ...importing("Icon, IconProvider", "react"), ceiling: 16_700 },
  whole("react"),
  { ...leastOf(importing("Icon, IconProvider", "react")), ceiling: 2600 },
  leastOf(importing("Icon, IconProvider, createIconSystem", "react")),
  { ...importing("Icon, IconProvider", "react/lite"), ceiling: 9100 },
  whole("react/lite"),
  whole("react/static"),
  besideIcon(importing("lazyIcon", "react/lazy")),
  besideIcon(whole("react/lazy")),
  { ...besideIcon(importing("RemoteIcon", "react/remote")), ceiling: 13_500 },
  besideIcon(whole("react/remote")),
  whole("svg"),
  whole("svg/inject"),
];
