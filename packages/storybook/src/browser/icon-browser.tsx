import { useRef, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { Block } from "../block/block.js";
import { Sign } from "../block/sign.js";
import { Styles } from "../block/styles.js";
import { IconDetails } from "./icon-details.js";
import { IconGrid } from "./icon-grid.js";
import type { BrowserItem, DrawIcon, Look, View } from "./types.js";

const CSS = /* css */ `
  .il-browser {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(330px, 34%, 380px);
    gap: 12px;

    > :is(.il-bar, .il-warning, .il-empty) {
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
  view: View;
  onView: (change: Partial<View>) => void;
  placeholder: string;
  /** More controls, beside the search box. */
  filters?: ReactNode;
  /** What matches, best first. */
  items: readonly Item[];
  variants: readonly string[];
  sizes: readonly Look["size"][];
  drawIcon: DrawIcon<Item>;
  /** What goes under the selected icon's choices. Enter copies its last block of code. */
  describe: (item: Item, look: Look) => ReactNode;
  /** What has gone wrong, shown above the grid. */
  warning?: ReactNode;
  /** Shown when there is no item. */
  empty: ReactNode;
}

/** A search box, a grid of what it finds, and the details of the icon that is selected. */
export function IconBrowser<Item extends BrowserItem>(props: IconBrowserProps<Item>): ReactElement {
  const { view, onView, placeholder, filters, items, variants, sizes, drawIcon, describe } = props;
  const grid = useRef<HTMLDivElement>(null);
  const details = useRef<HTMLElement>(null);
  const position = items.findIndex(({ id }) => id === view.icon);
  const selected = Math.max(0, position);
  const item = items[selected];
  const count = items.filter(({ isDeprecated }) => !isDeprecated).length;
  const look: Look = {
    variant: variants.includes(view.variant) ? view.variant : variants[0]!,
    size: sizes.find((size) => String(size) === view.size),
  };

  function enterGrid(event: KeyboardEvent): void {
    if (!["ArrowDown", "Enter"].includes(event.key) || event.nativeEvent.isComposing) return;
    event.preventDefault();
    grid.current?.focus();
  }

  /** On a narrow screen the details are under the grid, where a tap would seem to do nothing. */
  function showDetails(): void {
    const isBelow = details.current!.offsetTop > grid.current!.offsetTop;
    if (isBelow) details.current!.scrollIntoView({ block: "nearest" });
  }

  function copyCode(): void {
    const button = [...details.current!.querySelectorAll<HTMLElement>(".il-code button")].at(-1);
    button?.scrollIntoView({ block: "nearest" });
    button?.click();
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
              value={view.query}
              onChange={({ target }) => onView({ query: target.value, icon: "" })}
              onKeyDown={enterGrid}
            />
            <span role="status" dir="ltr">
              {count.toLocaleString("en")} found
            </span>
          </div>
          {filters}
        </div>
        {props.warning && (
          <p className="il-warning" role="alert" dir="ltr">
            {props.warning}
          </p>
        )}
        {item ? (
          <>
            <IconGrid
              gridRef={grid}
              items={items}
              variant={look.variant}
              drawIcon={drawIcon}
              selected={selected}
              onSelect={(index) => onView({ icon: items[index]!.id })}
              onTap={showDetails}
              onEnter={copyCode}
            />
            <IconDetails
              detailsRef={details}
              item={item}
              drawIcon={drawIcon}
              variants={variants}
              sizes={sizes}
              look={look}
              onView={onView}
            >
              {describe(item, look)}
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
