import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import { useEffect, useLayoutEffect, useSyncExternalStore } from "react";
import type { PropsWithChildren, ReactElement } from "react";
import { GLOBALS_UPDATED, SET_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";
import { keepPlace } from "./keep-place.ts";
import { themeFor } from "./themes.ts";

let theme = "light";
const listeners = new Set<() => void>();

// Both events can come before the first page mounts, so they are heard from the start.
for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
  addons.getChannel().on(event, ({ globals }: { globals: { theme: string } }) => {
    theme = globals.theme;
    for (const listener of listeners) listener();
  });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Docs pages follow the toolbar's theme, which Storybook applies to stories only. */
export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const current = useSyncExternalStore(subscribe, () => theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = current;
  }, [current]);
  useEffect(() => keepPlace(), []);
  return <DocsContainer {...props} theme={themeFor(current)} />;
}
