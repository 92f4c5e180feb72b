import { locate, type Point } from "./locate.js";

/**
 * Samples one subpath, about `step` apart, starting with the pen at `pen`. The samples only decide
 * what a subpath is; its own data is what gets drawn. So they may be rough: S and Q are close, T is
 * straight, and an arc's rotation is ignored. Only ends are exact, as later subpaths start from them.
 */
export const tracePath = (d: string, pen: Point, step: number): Point[] => {
  const line: Point[] = [];
  for (let command of d.split(/(?=[a-df-z])/i)) {
    // Takes the next number out of the command. A missing one reads as zero.
    const read = (pattern = /-?\d*\.?\d+(e-?\d+)?/, value = 0): number => {
      command = command.replace(pattern, (match) => ((value = +match), ""));
      return value;
    };
    // Z reads too, or a stray number after it would keep the loop below going for ever.
    const readPoint = (): Point =>
      pen.map((from, axis) =>
        /z/i.test(command)
          ? (read(), (line[0] ?? pen)[axis]!)
          : (axis ? /h/i : /v/i).test(command)
            ? from
            : read() + (command > "a" ? from : 0),
      ) as Point;

    do {
      const radius = (/a/i.test(command) && read()) as number;
      const squash = radius && radius / read();
      // The rotation is skipped. A flag is one digit, and may run into the next number.
      const large = radius && (read(), read(/\d/));
      const sweep = radius && read(/\d/);
      const first = /c/i.test(command) ? readPoint() : pen;
      const second = /[csq]/i.test(command) ? readPoint() : pen;
      const end = readPoint();
      const dx = end[0] - pen[0];
      const dy = (end[1] - pen[1]) * squash;
      // Half of what the arc turns through. A radius too small for its ends makes a half circle.
      const angle =
        Math.acos((large ? -1 : 1) * (1 - (dx ** 2 + dy ** 2) / 4 / radius ** 2) ** 0.5 || 0) *
        (sweep ? 1 : -1);

      // A move draws nothing. A straight line is a curve whose control points are at the pen.
      for (let t = 0; line[0] && t < 1; t += 0.01) {
        const point = pen.map((from, axis) =>
          radius
            ? from +
              (Math.sin(angle * t) / Math.sin(angle)) *
                (Math.cos(angle * (1 - t)) * (end[axis]! - from) +
                  Math.sin(angle * (1 - t)) * (axis ? -dx / squash : dy))
            : from * (1 - t) ** 3 +
              3 * t * (1 - t) * (first[axis]! * (1 - t) + second[axis]! * t) +
              end[axis]! * t ** 3,
        ) as Point;
        if (!locate([line.at(-1)!], point, step)) line.push(point);
      }
      line.push((pen = end));
    } while (/\d/.test(command));
  }
  return line;
};
