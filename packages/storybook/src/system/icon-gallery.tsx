import { useCallback, useDeferredValue, useMemo, useState } from "react";
import type { ReactElement, ReactNode } from "react";
import { IconBrowser } from "../browser/icon-browser.js";
import type { Look } from "../browser/types.js";
import { CodeBlock } from "../code/code-block.js";
import { printProps } from "../code/print-props.js";
import { createNameSearch, type NameItem } from "./create-name-search.js";
import { openSystem, type DocumentedSystem } from "./open-system.js";

export interface IconGalleryProps {
  /** What `createIconSystem` returned. Required. */
  system: DocumentedSystem;
  /** The module that product teams import `Icon` from. Default: no import is shown. */
  from?: string | undefined;
}

function History({ item }: { item: NameItem }): ReactNode {
  if (item.isDeprecated) {
    return (
      <p>
        This name still works, with a warning. Use <code>{item.current}</code>.
      </p>
    );
  }
  if (item.aliases.length === 0) return null;
  return (
    <p className="il-muted">
      Replaces the deprecated <code>{item.aliases.join(", ")}</code>.
    </p>
  );
}

/** A system's names, to search, see in each variant and copy the code for. */
export function IconGallery({ system: given, from }: IconGalleryProps): ReactElement {
  const system = openSystem(given, "IconGallery");
  const { Icon, vocabulary } = system;
  const [typed, setTyped] = useState("");
  const query = useDeferredValue(typed);
  const search = useMemo(() => createNameSearch(system), [system]);
  const items = useMemo(() => search(query), [search, query]);
  const drawIcon = useCallback(
    (item: NameItem, look: Look) => <Icon name={item.current} {...look} />,
    [Icon],
  );

  function describe(item: NameItem, variant: string): ReactElement {
    const props = {
      name: item.current,
      variant: variant === vocabulary.defaultVariant ? undefined : variant,
    };
    return (
      <>
        <History item={item} />
        {from && (
          <CodeBlock title="Import" code={`import { Icon } from ${JSON.stringify(from)};`} wrap />
        )}
        <CodeBlock title="JSX" code={`<Icon${printProps(props)} />`} wrap />
      </>
    );
  }

  return (
    <IconBrowser
      query={typed}
      onQuery={setTyped}
      placeholder="Search by name"
      items={items}
      variants={Object.keys(vocabulary.variants)}
      firstVariant={vocabulary.defaultVariant ?? "default"}
      drawIcon={drawIcon}
      describe={describe}
      empty={
        <strong>{query.trim() ? `No icon matches “${query}”` : "This system has no names"}</strong>
      }
    />
  );
}
