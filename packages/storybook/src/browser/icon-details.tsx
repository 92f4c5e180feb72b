import type { ReactElement, ReactNode, RefObject } from "react";
import { Styles } from "../block/styles.js";
import { Choices } from "./choices.js";
import { ItemName } from "./item-name.js";
import type { BrowserItem, DrawIcon, Look, View } from "./types.js";

const CSS = /* css */ `
  .il-details {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--il-line);
    border-radius: 12px;

    .il-title {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: center;
      gap: 16px;
    }

    /* An icon with no size is as large as the text, so the text here is large. */
    .il-picture {
      display: grid;
      place-items: center;
      min-width: 76px;
      min-height: 76px;
      border-radius: 10px;
      background: var(--il-sunken);
      font-size: 48px;
    }

    h2 {
      font-size: 20px;
      font-weight: 650;
      line-height: 1.25;
      letter-spacing: -0.02em;
      overflow-wrap: anywhere;
    }

    .il-choices {
      gap: 4px;

      /* A chip is never narrower than its word, so the row wraps and the word does not. */
      label {
        flex: 1 1 0;
        min-height: 30px;
        padding: 0 4px;
        font-size: 11px;
        white-space: nowrap;
      }

      label:has(svg) {
        flex-direction: column;
        padding-block: 12px 8px;
      }
    }

    /* The five built-in variants fit in one row. More go in threes. */
    .il-choices:has(label:nth-of-type(6) svg) label {
      flex-basis: 30%;
    }

    > p {
      font-size: 13px;
      unicode-bidi: plaintext;
    }
  }
`;

interface IconDetailsProps<Item> {
  detailsRef: RefObject<HTMLElement | null>;
  item: Item;
  drawIcon: DrawIcon<Item>;
  variants: readonly string[];
  sizes: readonly Look["size"][];
  look: Look;
  onView: (change: Partial<View>) => void;
  children: ReactNode;
}

const toText = (size: Look["size"]): string => String(size ?? "");

/** The selected icon as its code draws it, the choice of its variant and size, and the rest. */
export function IconDetails<Item extends BrowserItem>(props: IconDetailsProps<Item>): ReactElement {
  const { detailsRef, item, drawIcon, variants, sizes, look, onView, children } = props;
  return (
    <section ref={detailsRef} className="il-details" aria-label="Selected icon">
      <Styles name="details" css={CSS} />
      <div className="il-title">
        <div className="il-picture">{drawIcon(item, look)}</div>
        <div>
          <h2>
            <ItemName item={item} />
          </h2>
          <p className={item.isDeprecated ? "il-warning" : "il-muted"}>{item.note}</p>
        </div>
      </div>
      <Choices
        label="Variant"
        values={variants}
        value={look.variant}
        onChange={(variant) => onView({ variant })}
      >
        {(variant) => (
          <>
            {drawIcon(item, { variant, size: 28 })}
            {variant}
          </>
        )}
      </Choices>
      <Choices
        label="Size"
        values={sizes.map(toText)}
        value={toText(look.size)}
        onChange={(size) => onView({ size })}
      >
        {(size) => size || "auto"}
      </Choices>
      {children}
    </section>
  );
}
