/** Something that `parseSvg` left out. */
export interface SvgDrop {
  /** An element with all it holds, one attribute, or a CSS rule or declaration. */
  kind: "element" | "attribute" | "css";
  /** The tag, the attribute's name, or the CSS. */
  name: string;
}

export type ReportDrop = (kind: SvgDrop["kind"], name: string) => void;

/** Editors' notes, which draw nothing, so leaving them out is not worth a report. */
const NOTE_ELEMENTS = ["title", "desc", "metadata"];
const NOTE_ATTRIBUTES = ["version", "baseProfile", "enable-background"];
const NOTE_ATTRIBUTE_PREFIXES = ["xmlns", "data-"];
const NOTE_PROPERTY_PREFIXES = ["-inkscape-", "enable-background", "solid-"];

/** A name in another namespace is an editor's note too, unless it could run or load something. */
const ACTIVE_ELEMENTS = ["script", "frame", "iframe", "object", "embed", "link", "style", "img"];
const isActiveAttribute = (name: string): boolean => name.startsWith("on") || name === "base";

function isNote(kind: SvgDrop["kind"], name: string): boolean {
  const startsName = (prefix: string): boolean => name.startsWith(prefix);
  if (kind === "css") return NOTE_PROPERTY_PREFIXES.some(startsName);
  if (kind === "attribute" && NOTE_ATTRIBUTE_PREFIXES.some(startsName)) return true;
  if (!name.includes(":")) {
    return (kind === "element" ? NOTE_ELEMENTS : NOTE_ATTRIBUTES).includes(name);
  }
  const localName = name.slice(name.lastIndexOf(":") + 1).toLowerCase();
  return kind === "element" ? !ACTIVE_ELEMENTS.includes(localName) : !isActiveAttribute(localName);
}

/** Passes on the drops that could have changed what a file shows or does. */
export function reportDrops(onDrop: (drop: SvgDrop) => void): ReportDrop {
  return (kind, name) => {
    if (!isNote(kind, name)) onDrop({ kind, name });
  };
}
