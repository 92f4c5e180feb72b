import { Icon } from "@iconlayer/react";
import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { memo, useId, useLayoutEffect, useState } from "react";
import type { KeyboardEvent, ReactElement, RefObject } from "react";
import { libraryTitles } from "../../kit/library";
import { CATALOGS, type Found } from "./sources";

const CELL_WIDTH = 100;
const ROW_HEIGHT = 112;

interface Props {
  ref: RefObject<HTMLDivElement | null>;
  icons: Found[];
  selected: number;
  onSelect(index: number): void;
}

const Tile = memo(function Tile({ icon }: { icon: Found }) {
  return (
    <>
      <Icon icon={CATALOGS[icon.library].icon(icon.name)} size="xl" />
      <span>{icon.name}</span> <small>{libraryTitles[icon.library]}</small>
    </>
  );
});

/** A list box that renders only the rows in view, and the row of the selected icon. */
export function IconGrid({ ref, icons, selected, onSelect }: Props): ReactElement {
  const id = useId();
  const [columns, setColumns] = useState(1);
  const rowOf = (index: number): number => Math.floor(index / columns);
  const rows = useVirtualizer({
    count: Math.ceil(icons.length / columns),
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
    // aria-activedescendant has to point at an element, however far away the user has scrolled.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), rowOf(selected)])].sort((a, b) => a - b),
  });

  useLayoutEffect(() => {
    const box = ref.current!;
    const measure = (): void => setColumns(Math.max(1, Math.floor(box.clientWidth / CELL_WIDTH)));
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, [ref]);

  useLayoutEffect(() => void ref.current!.scrollTo({ top: 0 }), [ref, icons]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const box = event.currentTarget;
    const forward = getComputedStyle(box).direction === "rtl" ? -1 : 1;
    const page = columns * Math.floor(box.clientHeight / ROW_HEIGHT);
    const step = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: rowOf(selected) < rowOf(icons.length - 1) ? columns : 0,
      ArrowUp: rowOf(selected) > 0 ? -columns : 0,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    }[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(icons.length - 1, selected + step));
    onSelect(next);
    rows.scrollToIndex(rowOf(next));
  }

  return (
    <div
      ref={ref}
      className="finder-grid"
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
            style={{
              top: start,
              height: ROW_HEIGHT,
              gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
            }}
          >
            {icons.slice(row * columns, (row + 1) * columns).map((icon, column) => {
              const index = row * columns + column;
              return (
                <div
                  key={`${icon.library}/${icon.name}`}
                  id={`${id}-${index}`}
                  role="option"
                  title={icon.name}
                  aria-selected={index === selected}
                  aria-posinset={index + 1}
                  aria-setsize={icons.length}
                  onClick={() => onSelect(index)}
                >
                  <Tile icon={icon} />
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
