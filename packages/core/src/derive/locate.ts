export type Point = [x: number, y: number];

/** Outside a line, inside it or on it. Numbers, so that places can be compared. */
export type Place = 0 | 1 | 2;

/** Whether two points are less than `step` apart. */
export const isNear = (sample: Point, point: Point, step: number): boolean =>
  (sample[0] - point[0]) ** 2 + (sample[1] - point[1]) ** 2 < step * step;

/** Places a point: 2 within `step` of a sample, else 1 inside the line and 0 outside it. */
export const locate = (line: Point[], point: Point, step: number): Place =>
  line.find((sample) => isNear(sample, point, step))
    ? 2
    : ((line.filter(
        (sample, index) =>
          point[0] < sample[0] && sample[1] > point[1] !== line.at(index - 1)![1] > point[1],
      ).length % 2) as Place);
