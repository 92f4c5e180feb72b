export type Point = [x: number, y: number];

/** Outside a line, inside it or on it. Numbers, so that places can be compared. */
export type Place = 0 | 1 | 2;

/** Places a point: 2 within `step` of a sample, else 1 inside the line and 0 outside it. */
export const locate = (line: Point[], point: Point, step: number): Place =>
  line.find((sample) => (sample[0] - point[0]) ** 2 + (sample[1] - point[1]) ** 2 < step ** 2)
    ? 2
    : ((line.filter(
        (sample, index) =>
          sample[0] > point[0] && sample[1] > point[1] !== line.at(index - 1)![1] > point[1],
      ).length % 2) as Place);
