import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import { useEffect, useState, type RefObject } from "react";
import { useProviders } from "../theme/context.js";
import type { LazySource, LoadStatus } from "./types.js";

export interface ServerDrawing {
  /** Whether the `<svg>` still holds what the server drew. */
  isKept: boolean;
  /** Whether the settings now ask for another drawing than that one. */
  isOutdated: boolean;
}

/** The settings that decide what is inside the `<svg>`, as text to compare. */
function useLook(props: Settings): string {
  const { variant, weight, strokeWidth, title, states } = mergeSettings(useProviders(), props);
  return JSON.stringify([variant, weight, strokeWidth, title, states]);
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
  const isKept = status !== "loaded" && hydrated?.source === source;
  if (hydrated && !isKept) setHydrated(null);

  // A drawing outlasts a failure here, but a box that the server left empty gives way to the fallback.
  useEffect(() => {
    if (isKept && !box.current?.querySelector(":not(title)")) setHydrated(null);
  }, [isKept, box]);

  return { isKept, isOutdated: isKept && hydrated.look !== look };
}
