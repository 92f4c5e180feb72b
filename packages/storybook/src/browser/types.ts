import type { ReactNode } from "react";

export interface BrowserItem {
  /** Unique among the items. */
  readonly id: string;
  readonly name: string;
  /** A word under the name, such as the icon's library. */
  readonly note?: string | undefined;
  /** Strikes the name through, and makes its note a warning. */
  readonly isDeprecated?: boolean | undefined;
}

export interface Look {
  variant: string;
  size: number;
}

/** Keep it the same from render to render, so that tiles are not drawn again. */
export type DrawIcon<Item> = (item: Item, look: Look) => ReactNode;
