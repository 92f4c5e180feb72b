import { SCOPE, secondaryLayer, type Attributes, type Drawing } from "../glyph.js";
import type { IconWeight } from "../weights.js";
import { locate } from "./locate.js";
import { paintPieces } from "./paint-pieces.js";
import { splitPieces, type Piece } from "./split-pieces.js";

/** Draws another weight from a stroke drawing. Undefined if it is not one. */
export const deriveDrawing = (
  [tag, root, ...children]: Drawing,
  weight: IconWeight,
): Drawing | undefined => {
  const [x, y, size = 24] = `${(root.viewBox as string | undefined) ?? 0}`.split(/[ ,]+/);
  const json = JSON.stringify([tag, { strokeWidth: 1, ...root }, ...children]);
  const pieces = splitPieces(
    // Anything longer is an illustration, and tracing it would hold up the page.
    json.length < 30_000 ? children : [],
    { stroke: root.stroke ?? "none", fill: root.fill },
    (size as number) / 48,
  );
  const bodies: Piece[] = [];

  // react-icons gives solid icons a stroke of no width.
  const ink = pieces.find(
    ([, , attributes]) =>
      attributes.stroke !== "none" && +(attributes.strokeWidth ?? root.strokeWidth)! !== 0,
  )?.[2].stroke;

  // A drawing that fails one of these is treated as having no body.
  const layers =
    // The work grows with the square of the samples.
    pieces.flatMap(([line]) => line).length < 3000 &&
    // A mask has one colour.
    new Set(pieces.flatMap(([, , attributes]) => [attributes.fill, attributes.stroke, "none"]))
      .size < 3 &&
    // These move, paint or draw shapes in ways that the samples do not show.
    !/"(transform|style|use|text)"/.test(json) &&
    paintPieces(pieces, bodies, (size as number) / 48);

  // A fill must be seen to be one. This counts the samples that have open room just below them, in
  // their own body. Too few, and all there is to fill is a dot, a sliver or a small badge.
  const hasBody =
    bodies.flatMap(([line]) =>
      line.filter(
        (point) =>
          locate(
            line,
            [point[0], point[1] + ((size as number) / 48) * 4],
            (size as number) / 22,
          ) === 1,
      ),
    ).length >
    pieces.flatMap(([line]) => line).length / 22;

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
                mask: "url(#" + SCOPE + ")",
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
              : // A dot drawn as a tiny ring shows a hole under any other width, wider or thinner.
                (attributes.r as number) < (size as number) / 22
                ? { ...attributes, fill: ink }
                : attributes,
          ))) as Drawing | undefined;
};
