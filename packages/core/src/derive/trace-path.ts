import { isNear, type Point } from "./locate.js";

/**
 * Samples one subpath, about `step` apart, starting with the pen at `pen`. The samples only decide
 * what a subpath is; its own data is what gets drawn. So they may be rough: S and Q are close, T is
 * straight, and an arc's rotation is ignored. Only ends are exact, as later subpaths start from them.
 */
export const tracePath = (d: string, pen: Point, step: number): Point[] => {
  const line: Point[] = [];
  for (let command of d.split(/(?=[a-df-z])/i)) {
    if (/z/i.test(command)) command = `M${line[0]}`;
    // Takes the next number out of the command. A missing one reads as zero.
    const read = (pattern = /-?\d*\.?\d+(e.?\d+)?/i, value = 0): number => {
      command = command.replace(pattern, (match) => ((value = +match), ""));
      return value;
    };
    const readPoint = (): Point =>
      pen.map((from, axis) =>
        (axis ? /h/i : /v/i).test(command) ? from : read() + (command > "a" ? from : 0),
      ) as Point;

    // A command repeats for as long as it has numbers.
    do {
      // These four are false unless it is an arc. Its rotation is read and dropped. A flag is one
      // digit, and may run into the next number.
      const radius = (/a/i.test(command) && read()) as number;
      const squash = (/a/i.test(command) && radius / read()) as number;
      const large = (/a/i.test(command) && (read(), read(/\d/) ? -1 : 1)) as number;
      const sweep = (/a/i.test(command) && (read(/\d/) ? 1 : -1)) as number;
      // A straight line is a cubic curve whose two control points are at the pen.
      const first = /c/i.test(command) ? readPoint() : pen;
      const second = /[csq]/i.test(command) ? readPoint() : pen;
      const end = readPoint();

      // The arc's chord, with the ellipse stretched into a circle.
      const dx = end[0] - pen[0];
      const dy = (end[1] - pen[1]) * squash;
      // Half of what the arc turns through. A radius too small for its ends makes a half circle.
      const angle =
        Math.acos(large * (1 - (dx ** 2 + dy ** 2) / 4 / radius ** 2) ** 0.5 || 0) * sweep;

      // Outside the loop, since a closure for each sample would take much of an icon's time.
      const along = (t: number, axis: number): number =>
        radius
          ? // The chord to a point on the arc is the whole chord, shortened and turned back.
            pen[axis]! +
            (Math.sin(angle * t) / Math.sin(angle)) *
              (Math.cos(angle * (1 - t)) * (end[axis]! - pen[axis]!) +
                Math.sin(angle * (1 - t)) * (axis ? -dx / squash : dy))
          : // Multiplied out, because `** 3` doubles the time that an icon takes.
            (pen[axis]! * (1 - t) + 3 * first[axis]! * t) * (1 - t) * (1 - t) +
            (end[axis]! * t + 3 * second[axis]! * (1 - t)) * t * t;

      // The opening move draws nothing.
      for (let t = 0; line[0] && t < 1; t += 0.01) {
        const point: Point = [along(t, 0), along(t, 1)];
        if (!isNear(line.at(-1)!, point, step)) line.push(point);
      }
      line.push((pen = end));
    } while (/\d/.test(command));
  }
  return line;
};
