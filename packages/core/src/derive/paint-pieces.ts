import type { Drawing } from "../glyph.js";
import { locate, type Point } from "./locate.js";
import type { Piece } from "./split-pieces.js";
import { tracePath } from "./trace-path.js";

/**
 * Decides what each piece is, and paints it as a layer of a mask, where white shows and black cuts.
 * The pieces that enclose an area are added to `bodies`, largest first. Lengths are counts of
 * samples, of which an icon is 48 wide. The pieces are changed in place.
 */
export const paintPieces = (pieces: Piece[], bodies: Piece[], step: number): Drawing[] =>
  pieces
    // What holds a detail is longer than the detail, so it is painted first.
    .sort((first, second) => second[0].length - first[0].length)
    .map(([line, tag, attributes, ...children]) => {
      const start = line[0]!;
      const end = line.at(-1)!;
      /** The straight line that would close the piece. */
      const gap = tracePath(`M${end} ${start}`, start, step);
      /** How many of the points are on or inside one of the others, or on this piece's own line. */
      const covered = (points: Point[], others: Piece[]): number =>
        points.filter((point) =>
          others.find(([other]) => locate(other, point, step) > ((line === other) as never)),
        ).length;
      /** The smallest body that holds most of the piece. */
      const host = bodies
        .filter(
          ([body]) =>
            line.filter((point) => locate(body, point, step) === 1).length > line.length * 0.55,
        )
        .at(-1);
      // A detail is cut out of its host, and a detail of that detail shows again.
      const color = host?.[2].fill === "#fff" ? "#000" : "#fff";

      if (attributes.stroke !== "none") attributes.stroke = color;
      if (attributes.fill !== "none") attributes.fill = color;
      // A line from rim to rim cuts right across. Round caps would leave the rim's corners standing.
      else if (host && locate(host[0], start, step) > 1 && locate(host[0], end, step) > 1) {
        attributes.strokeLinecap = "square";
      } else if (
        attributes.stroke !== "none" &&
        // Closing a dot would take its caps away.
        line.length > 6 &&
        // Closed, or so nearly that the caps meet.
        (gap.length < 6 ||
          // With both ends on bodies it is a handle, such as a padlock's, and stays open.
          (covered([start, end], bodies) < 2 &&
            // A shallow curve holds nothing.
            gap.length < line.length * 0.6 &&
            // A long slanting gap is where a slash or a badge has taken part of the shape away.
            (start[0] - end[0]) ** 2 * (start[1] - end[1]) ** 2 < step ** 4 * 3e4 &&
            // Other pieces close it, as a lid closes a bin.
            (covered(gap, pieces) > gap.length * 0.6 ||
              // Or it stands on an empty gap, as shoulders do.
              (covered(gap, pieces) < 6 &&
                line.every((point) => start[1] + step > point[1] && end[1] + step > point[1])))))
      ) {
        if (attributes.d) attributes.d += "z";
        attributes.fill = color;
        bodies.push([[...line, ...gap], tag, attributes, ...children]);
      }
      return [tag, attributes, ...children];
    });
