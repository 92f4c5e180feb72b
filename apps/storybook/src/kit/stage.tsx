import { IconProvider } from "@iconlayer/react";
import type { ReactElement, ReactNode } from "react";
import { libraries } from "@/generated/libraries";
import type { Toolbar } from "./library";

interface StageProps extends Toolbar {
  /** The story has a system of its own, whose names the toolbar's library must not replace. */
  ownNames?: boolean;
  children: ReactNode;
}

/**
 * What every story stands in. Both switches are the product's own features: a provider swaps the
 * icon behind each name, and `styles.css` flips directional icons by the `dir` attribute.
 */
export function Stage({ library, direction, ownNames, children }: StageProps): ReactElement {
  return (
    <div className="story" dir={direction}>
      <IconProvider icons={ownNames ? undefined : libraries[library]}>{children}</IconProvider>
    </div>
  );
}
