import type { ReactNode } from "react";

export interface BrowserItem {
  /** Unique among the items. */
  readonly id: string;
  readonly name: string;
  /** A word under the name, such as the icon's library. */
  readonly note?: string | undefined;
  /** An old name of another item. It is struck through, and not counted as an icon. */
  readonly isDeprecated?: boolean | undefined;
}

export interface Look {
  variant: string;
  /** Undefined leaves the size to the system, or to the text around the icon. */
  size: number | string | undefined;
}

/** What the reader has typed and chosen. It is all text, as it is kept in the URL. */
export interface View {
  query: string;
  /** The selected item's id. With none of the items', the first is selected. */
  icon: string;
  variant: string;
  size: string;
}

/** Keep it the same from render to render, so that tiles are not drawn again. */
export type DrawIcon<Item> = (item: Item, look: Look) => ReactNode;
