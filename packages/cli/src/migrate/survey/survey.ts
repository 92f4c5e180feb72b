import { relativePath } from "@iconlayer/scan";
import type { Arrivals, Element, Library, Place, ServerBoundary } from "@iconlayer/scan";
import type { Origins, Project, SourceFile, Tracer } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import type { Provider } from "./read-provider.js";
import type { Stylesheets } from "./stylesheets.js";
import type { TailwindVersions } from "../../rewrite/sizing/tailwind-version.js";

/** An element that draws, or may draw, a library's icon. */
export interface IconSite extends Site, Arrivals {
  /** What lists call it: its icon, or the expression that gives one. */
  name: string;
}

/** Something that stays as it is. */
export interface Leftover extends Place {
  what: string;
  why: string;
}

/** Everything in a project that bears on how its icons look. */
export interface Survey {
  project: Project;
  tracer: Tracer;
  /** These lead into installed packages too. */
  installedOrigins: Origins;
  boundary: ServerBoundary;
  files: SourceFile[];
  /** The texts of HTML, MDX and Astro files. */
  pages: string[];
  /** The outermost elements of the apps. */
  roots: Place[];
  failures: { path: string; line: number; cause: string }[];
  icons: IconSite[];
  /** Uses of the layer that are there already. */
  layerIcons: Site[];
  providers: Map<Element, Provider>;
  /** Where icons that are passed around as values get out of sight. */
  looseEnds: Leftover[];
  /** By icon, a place where an element's type is compared with it. */
  compared: Map<string | undefined, Place>;
  /** For a library whose context is read out of sight, by what. */
  hiddenReaders: Map<Library, string>;
  /** For a library, or the layer, that may be provided out of sight, where. */
  hiddenProviders: Map<Library | "layer", string>;
  styles: Stylesheets;
  tailwind: TailwindVersions;
  /** Where the layer's own stylesheet is imported. */
  layerStyles?: string;
}

export const LAYER_STYLES = "@iconlayer/react/styles.css";

export const isTest = (path: string): boolean =>
  /\.(test|spec|stories)\.\w+$|[\\/]__tests__[\\/]/.test(path);

export const placeName = ({ file, node }: Place): string =>
  `${relativePath(".", file.path)}:${file.locate(node.start).line}`;

export const siteName = ({ file, element }: Site): string => placeName({ file, node: element });

/** The start of an expression, on one line. */
export function excerpt({ file, node }: Place): string {
  const text = file.text.slice(node.start, node.end).replace(/\s+/g, " ");
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}
