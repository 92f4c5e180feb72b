import type { Settings } from "@iconlayer/core/internal";
import { createElement, type ElementType, type ReactElement } from "react";
import type { EntrySteps } from "../draw/steps.js";
import type { IconProps, IconType } from "../draw/types.js";
import { createStaticIcon } from "../icon/create-static-icon.js";
import type { SystemDefinition } from "../system/define-system.js";
import { serverDeferredOf } from "./client-reference.js";
import { after, type Eventually } from "./eventually.js";
import { readOnServer } from "./read-on-server.js";

/**
 * An `Icon` for Server Components: it reads the source here, and `ClientIcon` draws it under the
 * theme. That is a client reference, and gets any system as a prop.
 */
export function createServerIcon(
  ClientIcon: ElementType,
  entry: EntrySteps,
  system?: SystemDefinition,
): IconType {
  // For what cannot be sent, and so is out of every provider's reach.
  const LocalIcon = createStaticIcon(entry, system);

  function Icon(given: Settings): Eventually<ReactElement> {
    const { badge } = given;
    if (!badge || badge === true) return draw(given);
    return after(readOnServer(badge, system?.adapters), ({ icon, canBeSent }) =>
      // The client draws a dot for what is no icon, and says why.
      draw({ ...given, badge: canBeSent ? icon : {} }),
    );
  }

  function draw(given: Settings): Eventually<ReactElement> {
    // The name goes along with its icon, so that a provider on the client can swap it.
    const { icon: source, ...props } = { ...given, ...system?.resolveName(given) };

    const deferred = serverDeferredOf(source);
    if (deferred) return createElement(deferred, { Icon, props, source });

    return after(readOnServer(source, system?.adapters, given.className), ({ icon, canBeSent }) =>
      canBeSent
        ? createElement(ClientIcon, { ...props, icon, ...(system && { system: system.base }) })
        : createElement(LocalIcon, { ...props, icon } as IconProps),
    );
  }
  return Icon as IconType;
}
