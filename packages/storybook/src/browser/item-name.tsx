import { Fragment, type ReactElement } from "react";
import type { BrowserItem } from "./types.js";

/** Where a word starts in `arrowLeft`, `arrow_left` or `nav.arrow`. Browsers break at hyphens alone. */
const WORD_START = /(?<=\p{Ll})(?=\p{Lu})|(?<=[_./:])/u;

/** An item's name, which wraps between its words, and is struck through if it is deprecated. */
export function ItemName({ item }: { item: BrowserItem }): ReactElement {
  const words = item.name.split(WORD_START).map((word, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {word}
    </Fragment>
  ));
  return item.isDeprecated ? <s>{words}</s> : <>{words}</>;
}
