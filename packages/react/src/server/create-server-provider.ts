import { warn, type Settings } from "@iconlayer/core/internal";
import { createElement, type FunctionComponent, type ReactElement } from "react";
import type { IconProviderProps, IconProviderType } from "../draw/types.js";
import type { DeferredIcon } from "../read/icon-source.js";
import { IconProvider as ClientProvider, SystemProvider } from "./client.js";
import type { ServerSystem } from "./create-server-icon.js";
import { after, all, type Eventually } from "./eventually.js";
import { isClientReference, readOnServer } from "./read-on-server.js";

/** The icon that a deferred one would draw here. A provider sends all its icons, so it waits for them. */
function arrive(source: unknown): Eventually<unknown> {
  const deferred = !isClientReference(source) && (source as DeferredIcon | undefined)?.deferred;
  if (!deferred || isClientReference(deferred)) return source;
  const render = deferred as (props: object) => Eventually<ReactElement<{ icon?: unknown }>>;
  return after(render({ Icon: "svg", props: {}, source }), ({ type, props }) =>
    type === "svg" ? arrive(props.icon) : source,
  );
}

/** An `IconProvider` for Server Components: it sends the components in `icons` as glyphs. */
export function createServerProvider({ system, adapters }: ServerSystem): IconProviderType {
  const toEntries = ([name, source]: [string, unknown]) =>
    after(
      after(arrive(source), (icon) => readOnServer(icon, adapters)),
      (read) => {
        if ("icon" in read) return [[name, read.icon]];
        if (process.env.NODE_ENV !== "production") {
          warn(
            `A provider in a Server Component cannot send \`icons.${name}\`, because it does not render a plain <svg>; it is left out. Move it to a "use client" file.`,
          );
        }
        return [];
      },
    );

  const IconProvider: FunctionComponent<Settings> = ({ icons, ...rest }) =>
    after(all(Object.entries(icons ?? {}).map(toEntries)), (entries) => {
      const props = icons ? { ...rest, icons: Object.fromEntries(entries.flat()) } : rest;
      return system
        ? createElement(SystemProvider, { ...props, system })
        : createElement(ClientProvider, props as IconProviderProps);
    });
  return IconProvider as unknown as IconProviderType;
}
