import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing } from "@iconlayer/core/internal";
import type { IconSet, Library } from "@iconlayer/scan";
import { elementsOf } from "../../drawing.js";
import { casesFor, merged } from "../../rewrite/markup-cases.js";

/** How one icon's element is told its size, its paint and its weight. */
export interface Dialect {
  title: string;
  /** None if it fills its container. */
  defaultSize: number | string | undefined;
  /** The prop that sets both sides, if it has one. */
  sizeProp: string | undefined;
  /** The lengths behind the words that this prop takes. */
  sizes: Readonly<Record<string, string>>;
  /** Its sides are `1em`, and only `font-size` changes them. */
  isSizedByFont: boolean;
  /** Whether its lines are strokes, or filled shapes. */
  isStroked: boolean;
  /** The width that its strokes have by themselves. */
  strokeWidth: number | undefined;
  /** Its own name for that prop. */
  strokeWidthProp: string | undefined;
  weightProp: string | undefined;
  /** The stroke width that each weight looks like. */
  weightStrokes: Partial<Record<IconWeight, number>>;
  namingProp: string | undefined;
  /** The props that are not SVG's. */
  ownProps: readonly string[];
  /** The props that it drops. */
  ignoredProps: readonly string[];
  /** If set, it passes on these and a few common props, and may treat any other as its own. */
  onlyProps: readonly string[] | undefined;
  takesChildren: boolean;
}

const PLAIN: Omit<Dialect, "title" | "isStroked"> = {
  defaultSize: "1em",
  sizeProp: undefined,
  sizes: {},
  isSizedByFont: false,
  strokeWidth: undefined,
  strokeWidthProp: undefined,
  weightProp: undefined,
  weightStrokes: {},
  namingProp: "title",
  ownProps: [],
  ignoredProps: [],
  onlyProps: undefined,
  takesChildren: false,
};

function hasStrokes(glyph: Glyph | undefined): boolean {
  const drawing = glyph && nearestDrawing(glyph, "regular");
  if (!drawing || Number(drawing[1].strokeWidth) === 0) return false;
  return elementsOf(drawing).some(([, { stroke = "none" }]) => stroke !== "none");
}

/** For a library whose component is not described prop by prop. */
function styledDialect({
  title,
  styling = {},
  defaultSize,
  renders,
  namingProps = ["title"],
}: Library): Omit<Dialect, "isStroked"> {
  const { sizeProp, sizes = {}, strokeWidth, sameProps = [], idleProps = [] } = styling;
  return {
    ...PLAIN,
    title,
    defaultSize: styling.defaultSize ?? defaultSize,
    sizeProp,
    sizes,
    strokeWidth,
    isSizedByFont: renders === "styled",
    namingProp: namingProps[0],
    ignoredProps: idleProps,
    onlyProps: sameProps,
  };
}

/** That of one export of a library. */
export function dialectOf(set: IconSet, name: string): Dialect {
  const { library, specifier, version } = set;
  const isStroked = hasStrokes(set.read(name));
  if (!library.markup) return { ...styledDialect(library), isStroked };
  const markup = merged(
    library.markup,
    casesFor(library.markup, { set: specifier, name, version }),
  );
  return {
    ...PLAIN,
    title: library.title,
    defaultSize: library.defaultSize,
    sizeProp: markup.ownProps.find((prop) => prop === "size"),
    isStroked,
    strokeWidth: typeof markup.strokeWidth === "number" ? markup.strokeWidth : undefined,
    strokeWidthProp: markup.strokeWidthProp,
    weightProp: library.weightProp,
    weightStrokes: library.weightStrokes ?? {},
    namingProp: markup.takesTitle ? "title" : library.namingProps?.[0],
    ownProps: markup.ownProps,
    ignoredProps: markup.ignoredProps ?? [],
    takesChildren: !!markup.children,
  };
}

/** That of a component that `iconlayer generate` writes, which takes the props of `Icon`. */
export function generatedDialect(title: string, glyph: Glyph | undefined): Dialect {
  const ownProps = ["size", "weight", "mirrored", "nonScalingStroke"];
  const isStroked = hasStrokes(glyph);
  return { ...PLAIN, title, isStroked, sizeProp: "size", weightProp: "weight", ownProps };
}
