import type { Glyph } from "@iconlayer/core";
import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import { useLayoutEffect, useState, type RefObject } from "react";
import { useProviders } from "../theme/context.js";
import { readRoot } from "./read-root.js";
import type { LazySource, LoadStatus } from "./types.js";

export interface ServerDrawing {
  /** Whether the `<svg>` still holds what the server drew. */
  isKept: boolean;
  /** Whether the settings now ask for another drawing than that one. */
  isOutdated: boolean;
  /**
   * To be drawn once after the server's drawing, and never seen. React removes only the attributes
   * that it has written, so this has it write the server's.
   */
  handOver: Glyph | undefined;
}

/** The settings that decide what is inside the `<svg>`. */
const LOOK = [
  ...["variant", "weight", "strokeWidth", "title", "states", "mirrored", "rotate"],
  ...["badge", "badgeColor", "slashed", "spin"],
];

/** Those settings, to compare one by one. `states` is a new object on each render. */
function useLook(props: Settings): unknown[] {
  const settings = mergeSettings(useProviders(), props);
  return LOOK.map((key) => (key === "states" ? JSON.stringify(settings.states) : settings[key]));
}

/** Follows the drawing that a lazy icon was hydrated with, until the icon loads or changes. */
export function useServerDrawing(
  source: LazySource,
  status: LoadStatus | "hydrating",
  props: Settings,
  box: RefObject<Element | null>,
): ServerDrawing {
  const look = useLook(props);
  const [hydrated, setHydrated] = useState(status === "hydrating" ? { source, look } : null);
  const [handOver, setHandOver] = useState<Glyph>();
  const isOver = status === "loaded" || hydrated?.source !== source;

  useLayoutEffect(() => {
    // A drawing outlasts a failure, but a box that the server left empty gives way to the fallback.
    if (hydrated && (isOver || !box.current!.querySelector(":not(title)"))) {
      setHandOver(readRoot(box.current!));
      setHydrated(null);
    } else setHandOver(undefined);
  }, [hydrated, isOver, box]);

  return {
    isKept: hydrated !== null,
    isOutdated: hydrated !== null && look.some((value, at) => value !== hydrated.look[at]),
    handOver,
  };
}
