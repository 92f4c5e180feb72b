import { useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { Block } from "../block/block.js";
import { Sign } from "../block/sign.js";
import { Styles } from "../block/styles.js";
import { IconDetails } from "./icon-details.js";
import { IconGrid } from "./icon-grid.js";
import type { BrowserItem, DrawIcon } from "./types.js";

const CSS = /* css */ `
  .il-browser {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(330px, 34%, 380px);
    gap: 12px;

    > :is(.il-bar, .il-empty) {
      grid-column: 1 / -1;
    }

    > :is(.il-grid, .il-empty) {
      min-height: var(--iconlayer-gallery-height, 480px);
    }

    @container (width < 660px) {
      grid-template-columns: minmax(0, 1fr);

      > :is(.il-grid, .il-empty) {
        min-height: 340px;
      }
    }
  }

  .il-bar {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 12px;
  }

  .il-search {
    display: flex;
    flex: 1 1 260px;
    align-items: center;
    gap: 10px;
    height: 42px;
    padding-inline: 12px 14px;
    border: 1px solid var(--il-control-line);
    border-radius: 10px;
    color: var(--il-muted);

    &:focus-within {
      outline: 2px solid var(--il-accent);
      outline-offset: -1px;
    }

    input[type="search"] {
      flex: 1;
      align-self: stretch;
      width: 0;
      padding: 0;
      border: 0;
      outline: 0;
      background: none;
      color: var(--il-text);
      font-size: 16px;

      &::-webkit-search-cancel-button {
        filter: grayscale(1);
      }

      &::placeholder {
        color: var(--il-muted);
      }
    }

    [role="status"] {
      font-size: 13px;
      font-variant-numeric: tabular-nums;
    }
  }

  .il-empty {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 8px;
    padding: 24px;
    border: 1px solid var(--il-line);
    border-radius: 12px;
    text-align: center;
    overflow-wrap: anywhere;

    > svg {
      color: var(--il-muted);
    }
  }
`;

interface IconBrowserProps<Item> {
  query: string;
  onQuery: (query: string) => void;
  placeholder: string;
  /** More controls, beside the search box. */
  filters?: ReactNode;
  /** What matches, best first. A new array starts again at its first item. */
  items: readonly Item[];
  variants: readonly string[];
  /** The variant to start with. */
  firstVariant: string;
  drawIcon: DrawIcon<Item>;
  /** What goes under the selected icon's variants. */
  describe: (item: Item, variant: string) => ReactNode;
  /** Shown when there is no item. */
  empty: ReactNode;
}

/** A search box, a grid of what it finds, and the details of the icon that is selected. */
export function IconBrowser<Item extends BrowserItem>(props: IconBrowserProps<Item>): ReactElement {
  const { query, onQuery, placeholder, filters, items, variants, drawIcon, describe } = props;
  const grid = useRef<HTMLDivElement>(null);
  const [variant, setVariant] = useState(props.firstVariant);
  const [choice, setChoice] = useState({ among: items, index: 0 });
  const selected = choice.among === items ? choice.index : 0;
  const item = items[selected];

  function enterGrid(event: KeyboardEvent): void {
    if (event.key !== "ArrowDown" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    grid.current?.focus();
  }

  return (
    <Block>
      <Styles name="browser" css={CSS} />
      <div className="il-browser">
        <div className="il-bar">
          <div className="il-search">
            <Sign name="search" size={20} />
            <input
              type="search"
              aria-label="Search icons"
              placeholder={placeholder}
              value={query}
              onChange={({ target }) => onQuery(target.value)}
              onKeyDown={enterGrid}
            />
            <span role="status" dir="ltr">
              {items.length.toLocaleString("en")} found
            </span>
          </div>
          {filters}
        </div>
        {item ? (
          <>
            <IconGrid
              gridRef={grid}
              items={items}
              variant={variant}
              drawIcon={drawIcon}
              selected={selected}
              onSelect={(index) => setChoice({ among: items, index })}
            />
            <IconDetails
              item={item}
              drawIcon={drawIcon}
              variants={variants}
              variant={variant}
              onVariant={setVariant}
            >
              {describe(item, variant)}
            </IconDetails>
          </>
        ) : (
          <div className="il-empty">
            <Sign name="search" size={40} />
            {props.empty}
          </div>
        )}
      </div>
    </Block>
  );
}
