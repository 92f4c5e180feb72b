import { hash, type Drawing, type Settings } from "@iconlayer/core/internal";

/**
 * A short text for what an icon draws, to start its ids with. `useId` starts again in each React
 * root, and icons from separate roots may share an id only where either's gradient would do for both.
 */
export function describeLook(
  drawing: Drawing,
  { color, className, strokeWidth }: Settings,
): string {
  return hash(JSON.stringify([drawing, color, className, strokeWidth]));
}
