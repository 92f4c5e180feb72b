import { useCallback, useDeferredValue, useMemo } from "react";
import type { ReactElement, ReactNode } from "react";
import { IconBrowser } from "../browser/icon-browser.js";
import type { Look } from "../browser/types.js";
import { CodeBlock } from "../code/code-block.js";
import { printProps } from "../code/print-props.js";
import { sizesOf } from "../tables/sizes-of.js";
import { useUrlState } from "../url/use-url-state.js";
import { checkNotes } from "./check-notes.js";
import { createNameSearch, type IconNote, type NameItem } from "./create-name-search.js";
import { openSystem, type DocumentedSystem } from "./open-system.js";

export interface IconGalleryProps {
  /** What `createIconSystem` returned. Required. */
  system: DocumentedSystem;
  /** The module that product teams import `Icon` from. Default: no import is shown. */
  from?: string | undefined;
  /** A usage note and search words for each name. Default: none. */
  notes?: Readonly<Record<string, IconNote | undefined>> | undefined;
  /** Starts the names of its parameters in the URL. Give each gallery its own. Default: `"gallery"`. */
  urlKey?: string | undefined;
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

/** A system's names, to search, see in each variant and size, and copy the code for. */
export function IconGallery(props: IconGalleryProps): ReactElement {
  const { from, notes, urlKey = "gallery" } = props;
  const system = openSystem(props.system, "IconGallery");
  const { Icon, iconNames, vocabulary } = system;
  const unknownNames = checkNotes(notes, iconNames);
  const [view, changeView] = useUrlState(urlKey, {
    query: "",
    icon: "",
    variant: vocabulary.defaultVariant ?? "default",
    size: "",
  });
  const query = useDeferredValue(view.query);
  const search = useMemo(() => createNameSearch(system, notes), [system, notes]);
  const items = useMemo(() => search(query), [search, query]);
  const drawIcon = useCallback(
    (item: NameItem, look: Look) => <Icon name={item.current} {...look} />,
    [Icon],
  );

  function describe(item: NameItem, { variant, size }: Look): ReactElement {
    const written = {
      name: item.current,
      variant: variant === vocabulary.defaultVariant ? undefined : variant,
      size,
    };
    return (
      <>
        {item.usage && <p>{item.usage}</p>}
        {item.isDirectional && <p className="il-muted">It flips in right-to-left text.</p>}
        <History item={item} />
        {from && (
          <CodeBlock title="Import" code={`import { Icon } from ${JSON.stringify(from)};`} wrap />
        )}
        <CodeBlock title="JSX" code={`<Icon${printProps(written)} />`} wrap />
      </>
    );
  }

  return (
    <IconBrowser
      view={view}
      onView={changeView}
      placeholder={notes ? "Name or meaning" : "Search by name"}
      items={items}
      variants={Object.keys(vocabulary.variants)}
      sizes={[undefined, ...sizesOf(system).map(({ token }) => token)]}
      drawIcon={drawIcon}
      describe={describe}
      warning={
        unknownNames.length > 0 &&
        `The system has no icon named ${unknownNames.join(", ")}. Rename or remove that in notes.`
      }
      empty={
        <strong>{query.trim() ? `No icon matches “${query}”` : "This system has no names"}</strong>
      }
    />
  );
}
