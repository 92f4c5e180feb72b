import type { Adapter } from "@iconlayer/adapters";
import { warn, type Settings } from "@iconlayer/core/internal";
import { createElement, type ElementType, type ReactElement } from "react";
import type { IconProviderType, Vocabulary } from "../draw/types.js";
import type { SystemDefinition } from "../system/define-system.js";
import { tokensUsed } from "../system/tokens-used.js";
import { serverDeferredOf } from "./client-reference.js";
import { after, all, type Eventually } from "./eventually.js";
import { readOnServer } from "./read-on-server.js";

type Icons = Record<string, unknown>;
type RenderDeferred = (props: object) => Eventually<ReactElement<{ icon?: unknown }>>;

/** Stands in for `Icon`, to learn which icon a deferred one hands to it. It is never rendered. */
const Receiver = (): null => null;

/** The icon that a lazy one would draw here. A provider sends all its icons, so it waits for them. */
function arrive(source: unknown): Eventually<unknown> {
  const render = serverDeferredOf(source) as RenderDeferred | undefined;
  if (!render) return source;
  return after(render({ Icon: Receiver, props: {}, source }), ({ type, props }) =>
    type === Receiver ? arrive(props.icon) : source,
  );
}

/** A provider's `icons` in a form that can go to the client, less those that have none. */
function readIcons(icons: Icons, adapters: readonly Adapter[] | undefined): Eventually<Icons> {
  const readings = Object.values(icons).map((source) =>
    after(arrive(source), (icon) => readOnServer(icon, adapters)),
  );
  return after(all(readings), (results) => {
    const entries = Object.keys(icons).flatMap((name, index) => {
      const { icon, canBeSent } = results[index]!;
      if (canBeSent) return [[name, icon]];
      if (process.env.NODE_ENV !== "production") {
        warn(
          `A provider in a Server Component cannot send \`icons.${name}\`, because it does not render a plain <svg>; it is left out. Move it to a "use client" file.`,
        );
      }
      return [];
    });
    return Object.fromEntries(entries);
  });
}

/** An `IconProvider` for Server Components: it sends the components in `icons` as glyphs. */
export function createServerProvider(
  ClientProvider: ElementType,
  system?: SystemDefinition,
): IconProviderType<Vocabulary> {
  function send(props: Settings): ReactElement {
    const tokens = system && { system: tokensUsed(system.base, props) };
    return createElement(ClientProvider, { ...props, ...tokens });
  }

  function IconProvider({ icons, ...props }: Settings): Eventually<ReactElement> {
    if (!icons) return send(props);
    return after(readIcons(icons, system?.adapters), (read) => send({ ...props, icons: read }));
  }
  return IconProvider as IconProviderType<Vocabulary>;
}
