import type { ReactElement, ReactNode } from "react";
import { Styles } from "../block/styles.js";
import { Choices } from "./choices.js";
import { ItemName } from "./item-name.js";
import type { BrowserItem, DrawIcon } from "./types.js";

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
      padding: 4px 4px 8px;
    }

    h2 {
      font-size: 20px;
      font-weight: 650;
      line-height: 1.25;
      letter-spacing: -0.02em;
      overflow-wrap: anywhere;
    }

    .il-choices {
      display: grid;
      grid-template-columns: repeat(5, minmax(0, 1fr));
      gap: 4px;

      label {
        flex-direction: column;
        padding: 12px 2px 8px;
        font-size: 11px;
        overflow-wrap: anywhere;
      }
    }

    /* The five built-in variants fit in one row. More go in threes. */
    .il-choices:has(label:nth-of-type(6)) {
      grid-template-columns: repeat(3, minmax(0, 1fr));
    }

    > p {
      font-size: 13px;
    }
  }
`;

interface IconDetailsProps<Item> {
  item: Item;
  drawIcon: DrawIcon<Item>;
  variants: readonly string[];
  variant: string;
  onVariant: (variant: string) => void;
  children: ReactNode;
}

/** The selected icon in every variant, with whatever else there is to say of it. */
export function IconDetails<Item extends BrowserItem>(props: IconDetailsProps<Item>): ReactElement {
  const { item, drawIcon, variants, variant, onVariant, children } = props;
  return (
    <section className="il-details" aria-label="Selected icon">
      <Styles name="details" css={CSS} />
      <div className="il-title">
        {drawIcon(item, { variant, size: 64 })}
        <div>
          <h2>
            <ItemName item={item} />
          </h2>
          <p className={item.isDeprecated ? "il-warning" : "il-muted"}>{item.note}</p>
        </div>
      </div>
      <Choices label="Variant" values={variants} value={variant} onChange={onVariant}>
        {(each) => (
          <>
            {drawIcon(item, { variant: each, size: 28 })}
            {each}
          </>
        )}
      </Choices>
      {children}
    </section>
  );
}
