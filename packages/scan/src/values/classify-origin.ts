import type { Origin } from "./origins.js";

export type IconOrigin = Extract<Origin, { kind: "library" }> & { icon: string };

export const isIcon = (origin: Origin | undefined): origin is IconOrigin =>
  origin?.kind === "library" && origin.icon !== undefined;

/** Whether an origin is the layer's export, or a system's member, of this name. */
export const isLayer = (
  origin: Origin | undefined,
  name: string,
): origin is Extract<Origin, { kind: "layer" }> => origin?.kind === "layer" && origin.name === name;

/** Whether an origin is an object that holds all of a set's icons. */
export const isWholeSet = (origin: Origin | undefined): boolean =>
  origin?.kind === "library" &&
  origin.source.kind === "set" &&
  /^(\*|icons|SSR)$/.test(origin.imported);
