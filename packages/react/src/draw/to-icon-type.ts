import type { Settings } from "@iconlayer/core/internal";
import { forwardRef, type ReactElement } from "react";
import type { IconType } from "./types.js";

/** A component with `Icon`'s public type, from a function that reads its props as one more level. */
export function toIconType(render: (props: Settings, ref: unknown) => ReactElement): IconType {
  return forwardRef<SVGSVGElement, object>(function Icon(props, ref) {
    return render(props as Settings, ref);
  }) as IconType;
}
