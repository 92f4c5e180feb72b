import { SCOPE, secondaryLayer, type Attributes, type Drawing } from "../glyph.js";
import type { IconWeight } from "../weights.js";
import { paintPieces } from "./paint-pieces.js";
import { splitPieces, type Piece } from "./split-pieces.js";

/** Draws another weight from a stroke drawing. Undefined if it is not one. */
export const deriveDrawing = (
  [tag, root, ...children]: Drawing,
  weight: IconWeight,
): Drawing | undefined => {
  const [x, y, size = 24] = `${root.viewBox as string}`.split(/[ ,]+/);
  const step = (size as number) / 48;
  const json = JSON.stringify([tag, { strokeWidth: 1, ...root }, ...children]);
  const pieces = splitPieces(children, { fill: root.fill, stroke: root.stroke ?? "none" }, step);
  const bodies: Piece[] = [];

  // react-icons gives solid icons a stroke of no width.
  const ink = pieces.find(
    ([, , attributes]) =>
      attributes.stroke !== "none" && +(attributes.strokeWidth ?? root.strokeWidth)! !== 0,
  )?.[2].stroke;

  // A drawing that fails one of these is treated as having no body.
  const layers =
    // The work grows with the square of the samples, and a file can be of any size.
    pieces.flatMap(([line]) => line).length < 3000 &&
    // A mask has one colour.
    new Set(pieces.flatMap(([, , attributes]) => [attributes.fill, attributes.stroke, "none"]))
      .size < 3 &&
    // These move, paint or draw shapes in ways that the samples do not show.
    !/"(transform|style|use|text)"/.test(json) &&
    paintPieces(pieces, step, bodies);

  // Filling only a dot would not be noticed.
  const hasBody = (bodies[0]?.[0].length as number) > 24;

  return (ink &&
    (weight === "duotone"
      ? [
          tag,
          root,
          [
            "g",
            secondaryLayer(),
            // With no body, a tile stands behind the strokes, as it does in Phosphor.
            ...(hasBody
              ? bodies
              : [[0, "rect", { rx: "20%", x, y, width: "100%", height: "100%" }] as const]
            ).map(([, tag, attributes]) => [
              tag,
              { ...attributes, stroke: "none", fill: "currentColor" },
            ]),
          ],
          ...children,
        ]
      : weight === "fill" && hasBody
        ? [
            tag,
            root,
            ["mask", { id: SCOPE }, ...(layers as Drawing[])],
            [
              "rect",
              {
                mask: `url(#${SCOPE})`,
                x,
                y,
                width: "100%",
                height: "100%",
                stroke: "none",
                fill: ink,
              },
            ],
          ]
        : // A copy in which every stroke width is scaled, by the ratios between Phosphor's weights.
          JSON.parse(json, (_, attributes: Attributes) =>
            parseFloat(attributes.strokeWidth as string)
              ? {
                  ...attributes,
                  strokeWidth:
                    parseFloat(attributes.strokeWidth as string) *
                    (weight === "thin" ? 0.5 : weight === "light" ? 0.75 : 1.5),
                  // Bold that stands in for fill must differ from regular at an explicit width too.
                  strokeScale: weight === "fill" ? 1.5 : 0,
                }
              : attributes,
          ))) as Drawing | undefined;
};
