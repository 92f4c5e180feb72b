import type { IconState } from "@iconlayer/core";
import { lookUp, type Settings } from "@iconlayer/core/internal";

/** For each paint, the variables of styles.css that hold it while a state is on. */
const VARIABLE_FOR: Record<string, string> = {
  none: "--iconlayer-unless",
  currentColor: "--iconlayer-ink",
};

export interface StateRoot {
  state: IconState;
  root: Settings;
}

export function paintOf(root: Settings, paint: string): string {
  return String(root.style?.[paint] ?? root[paint] ?? (paint === "fill" ? "black" : "none"));
}

function switchPaint(paint: "fill" | "stroke", states: StateRoot[], resting: Settings): unknown {
  let value = paintOf(resting, paint);
  if (resting.style?.[paint] || states.every(({ root }) => paintOf(root, paint) === value))
    return undefined;

  for (const { state, root } of [...states].reverse()) {
    const variable = lookUp(VARIABLE_FOR, paintOf(root, paint));
    if (!variable) return undefined;
    value = `var(${variable}-${state},${value})`;
  }
  return value;
}

/**
 * The `fill` and `stroke` with which the `<svg>` itself follows its states, where it can. On a
 * state's group they would hide a class such as `fill-red-500` from the shapes.
 */
export function switchPaints(states: StateRoot[], resting: Settings, settings: Settings): Settings {
  const paints: Settings = {};
  for (const paint of ["fill", "stroke"] as const) {
    const value = settings[paint] == null && switchPaint(paint, states, resting);
    if (value) paints[paint] = value;
  }
  return paints;
}
