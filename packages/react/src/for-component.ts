import type { Settings } from "@iconlayer/core/internal";
import { cloneElement, type ReactElement } from "react";

/** Repeats the size and the name in forms that survive components which ignore the usual ones. */
export function forComponent(icon: ReactElement<Settings>, { title }: Settings): ReactElement {
  const { width } = icon.props;
  return cloneElement(icon, {
    // A wrapper around react-icons overrides `width` with 1em.
    fontSize: +width! ? `${width as number}px` : undefined,
    // Most components drop their children, and the <title> with them.
    "aria-label": title || undefined,
    ...icon.props,
  });
}
