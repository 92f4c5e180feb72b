export interface Progress {
  /** Counts one more item as done. */
  tick(): void;
  /** Clears the line. */
  done(): void;
}

/** A counter on standard error, shown only on a terminal and only once a run takes a while. */
export function startProgress(label: string, total: number): Progress {
  const { stderr } = process;
  let count = 0;
  let nextDraw = Date.now() + 300;
  let drawn = false;
  return {
    tick() {
      count++;
      if (!stderr.isTTY || Date.now() < nextDraw) return;
      nextDraw = Date.now() + 100;
      drawn = true;
      stderr.write(`\r${label} ${count}/${total}`);
    },
    done() {
      if (drawn) stderr.write("\r\x1b[K");
    },
  };
}
