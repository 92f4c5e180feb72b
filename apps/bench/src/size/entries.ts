export interface Entry {
  /** Its key in the record. */
  name: string;
  /** What an app imports. */
  source: string;
  /** What that app has anyway, and is not counted. */
  beside?: string;
  /** The bytes that it may never pass, whatever the record says. */
  ceiling?: number;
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
  { ...importing("Icon, IconProvider", "react"), ceiling: 8000 },
  whole("react"),
  { ...importing("Icon, IconProvider", "react/compiled"), ceiling: 2300 },
  whole("react/compiled"),
  importing("Icon", "react/compiled/open"),
  whole("react/compiled/open"),
  whole("react/compiled/static"),
  whole("react/static"),
  besideIcon(importing("lazyIcon", "react/lazy")),
  besideIcon(whole("react/lazy")),
  { ...besideIcon(importing("RemoteIcon", "react/remote")), ceiling: 10_000 },
  besideIcon(whole("react/remote")),
  whole("svg"),
  whole("svg/inject"),
];
