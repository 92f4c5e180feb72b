/** One figure of a suite. `max` or `min` is its target. */
export interface Row {
  name: string;
  value: number;
  max?: number | undefined;
  min?: number | undefined;
  note?: string;
}
