export interface GridShape {
  count: number;
  columns: number;
  rowsInView: number;
  isRightToLeft: boolean;
}

/** The cell that a key leads to from another, or undefined for a key that is not the grid's. */
export function moveInGrid(key: string, from: number, shape: GridShape): number | undefined {
  const { count, columns, rowsInView, isRightToLeft } = shape;
  const last = count - 1;
  const row = Math.floor(from / columns);
  const rightward = isRightToLeft ? -1 : 1;
  const targets: Record<string, number> = {
    ArrowRight: from + rightward,
    ArrowLeft: from - rightward,
    ArrowDown: row < Math.floor(last / columns) ? from + columns : from,
    ArrowUp: row > 0 ? from - columns : from,
    PageDown: from + columns * rowsInView,
    PageUp: from - columns * rowsInView,
    Home: 0,
    End: last,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(last, target));
}
