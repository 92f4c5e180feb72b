import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useId, useMemo, useState } from "react";
import type { KeyboardEvent, ReactElement, ReactNode, RefObject } from "react";
import { Styles } from "../block/styles.js";
import { useLayoutEffect } from "../block/use-layout-effect.js";
import { ItemName } from "./item-name.js";
import { moveInGrid } from "./move-in-grid.js";
import type { BrowserItem, DrawIcon } from "./types.js";

const CELL_WIDTH = 100;
const ROW_HEIGHT = 108;
const ICON_SIZE = 32;

const CSS = /* css */ `
  .il-grid {
    overflow-y: auto;
    padding: 4px;
    border: 1px solid var(--il-line);
    border-radius: 12px;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    contain: strict;

    > div {
      position: relative;
    }

    > div > div {
      position: absolute;
      inset-inline: 0;
      display: grid;
      height: ${ROW_HEIGHT}px;
    }

    [role="option"] {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      justify-items: center;
      margin: 3px;
      padding: 17px 4px 0;
      border-radius: 9px;
      font-size: 12px;
      line-height: 1.3;
      cursor: pointer;

      &:hover {
        background: var(--il-sunken);
      }

      &[aria-selected="true"] {
        background: var(--il-accent-soft);
        color: var(--il-accent);
        outline: 1px solid;

        @media (forced-colors: active) {
          outline: 3px solid Highlight;
        }
      }
    }

    &:focus-visible [role="option"][aria-selected="true"] {
      outline-width: 2px;

      @media (forced-colors: active) {
        outline: 5px double Highlight;
      }
    }

    .il-name {
      display: -webkit-box;
      max-width: 100%;
      margin-top: 8px;
      overflow: hidden;
      direction: ltr;
      text-align: center;
      text-overflow: ellipsis;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
    }

    small {
      font-size: 11px;
    }
  }
`;

interface IconGridProps<Item> {
  gridRef: RefObject<HTMLDivElement | null>;
  items: readonly Item[];
  variant: string;
  drawIcon: DrawIcon<Item>;
  selected: number;
  onSelect: (index: number) => void;
  /** Follows a selection by pointer. */
  onTap: () => void;
  onEnter: () => void;
}

type TileProps<Item> = Pick<IconGridProps<Item>, "variant" | "drawIcon"> & { item: Item };

function Tile<Item extends BrowserItem>({ item, variant, drawIcon }: TileProps<Item>): ReactNode {
  // Scrolling and selecting render the whole grid, and change nothing in a tile.
  return useMemo(
    () => (
      <>
        {drawIcon(item, { variant, size: ICON_SIZE })}
        <span className="il-name">
          <ItemName item={item} />
        </span>{" "}
        <small className={item.isDeprecated ? "il-warning" : "il-muted"}>{item.note}</small>
      </>
    ),
    [item, variant, drawIcon],
  );
}

function useColumns(ref: RefObject<HTMLElement | null>): number {
  const [columns, setColumns] = useState(1);
  useLayoutEffect(() => {
    const box = ref.current!;
    const measure = () => setColumns(Math.max(1, Math.floor(box.clientWidth / CELL_WIDTH)));
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return columns;
}

/** A list box that renders only the rows in view, and the row of the selected icon. */
export function IconGrid<Item extends BrowserItem>(props: IconGridProps<Item>): ReactElement {
  const { gridRef, items, variant, drawIcon, selected, onSelect, onTap, onEnter } = props;
  const id = useId();
  const columns = useColumns(gridRef);
  const rowOf = (index: number) => Math.floor(index / columns);
  const rows = useVirtualizer({
    count: Math.ceil(items.length / columns),
    getScrollElement: () => gridRef.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
    // aria-activedescendant has to point at an element, however far away the user has scrolled.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), rowOf(selected)])].sort((a, b) => a - b),
  });

  // A new list opens at the selected icon, which a link or a reload may put far down.
  const first = items[0]?.id;
  useLayoutEffect(() => {
    gridRef.current!.scrollTo({ top: Math.max(0, rowOf(selected) - 1) * ROW_HEIGHT });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Selecting must not move the grid under the pointer.
  }, [gridRef, first, items.length, columns]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "Enter") return onEnter();
    const box = event.currentTarget;
    const next = moveInGrid(event.key, selected, {
      count: items.length,
      columns,
      rowsInView: Math.floor(box.clientHeight / ROW_HEIGHT),
      isRightToLeft: getComputedStyle(box).direction === "rtl",
    });
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    onSelect(next);
    rows.scrollToIndex(rowOf(next));
  }

  function drawOption(item: Item, index: number): ReactElement {
    return (
      <div
        key={item.id}
        id={`${id}-${index}`}
        role="option"
        title={item.name}
        aria-selected={index === selected}
        aria-posinset={index + 1}
        aria-setsize={items.length}
        onClick={() => {
          onSelect(index);
          onTap();
        }}
      >
        <Tile item={item} variant={variant} drawIcon={drawIcon} />
      </div>
    );
  }

  return (
    <>
      <Styles name="grid" css={CSS} />
      <div
        ref={gridRef}
        className="il-grid"
        role="listbox"
        aria-label="Icons"
        aria-activedescendant={`${id}-${selected}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index: row, start }) => (
            <div
              key={row}
              role="presentation"
              style={{ top: start, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
            >
              {items
                .slice(row * columns, (row + 1) * columns)
                .map((item, column) => drawOption(item, row * columns + column))}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
