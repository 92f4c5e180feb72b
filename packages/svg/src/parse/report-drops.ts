/** Something that `parseSvg` left out. */
export interface SvgDrop {
  /** An element with all it holds, one attribute, or a CSS rule or declaration. */
  kind: "element" | "attribute" | "css";
  /** The tag, the attribute's name, or the CSS. */
  name: string;
}

/** Editors' notes, which draw nothing, so leaving them out is not worth a report. */
const NOTES: Record<SvgDrop["kind"], RegExp> = {
  element: /^(title|desc|metadata)$|:(?!(script|i?frame|object|embed|link|style|img)$)/i,
  attribute: /^(xmlns|version$|baseProfile$|enable-background$|data-)|:(?!on|base$)/,
  css: /^(-inkscape-|enable-background|solid-)/,
};

/** Passes on the drops that could have changed what a file shows or does. */
export const reportDrops =
  (onDrop: (drop: SvgDrop) => void) =>
  (kind: SvgDrop["kind"], name: string): void => {
    if (!NOTES[kind].test(name)) onDrop({ kind, name });
  };
