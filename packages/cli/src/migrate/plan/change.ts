import type { Literal } from "../../rewrite/values.js";

/** One edit to an icon's props. */
export type Change =
  /** Goes before the other props, unless it must have the last word. */
  | { kind: "add"; name: string; value: Literal | { code: string }; last?: boolean }
  | { kind: "remove"; name: string }
  | { kind: "rename"; name: string; to: string }
  /** Gives a prop that may be undefined the default that it used to get. */
  | { kind: "default"; name: string; value: Literal }
  /** Turns `weight` into `variant` where one means it. */
  | { kind: "variant" }
  | { kind: "classes"; names: string[] };

export const propOf = (change: Change): string =>
  "name" in change ? change.name : { classes: "className", variant: "weight" }[change.kind];
