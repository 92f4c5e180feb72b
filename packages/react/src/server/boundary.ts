import type { ElementType } from "react";

/** A runtime's "use client" exports. On the server they are references, which can only be rendered. */
export interface Boundary {
  Icon: ElementType;
  IconProvider: ElementType;
  /** An `Icon` that takes its system as a prop. */
  SystemIcon: ElementType;
  /** An `IconProvider` that takes its system as a prop. */
  SystemProvider: ElementType;
}
