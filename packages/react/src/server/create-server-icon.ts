import type { Settings } from "@iconlayer/core/internal";
import { createElement, type ElementType, type ReactElement } from "react";
import { createStaticIcon } from "../draw/create-static-icon.js";
import type { IconProps, IconType } from "../draw/types.js";
import { staticSteps } from "../full/static-steps.js";
import type { SystemDefinition } from "../system/define-system.js";
import { serverDeferredOf } from "./client-reference.js";
import { after, type Eventually } from "./eventually.js";
import { readOnServer } from "./read-on-server.js";

/**
 * An `Icon` for Server Components: it reads the source here, and `ClientIcon` draws it under the
 * theme. That is a client reference, and gets any system as a prop.
 */
export function createServerIcon(ClientIcon: ElementType, system?: SystemDefinition): IconType {
  // For what cannot be sent, and so is out of every provider's reach.
  const LocalIcon = createStaticIcon({
    ...staticSteps(system?.options),
    useTheme: () => system?.data.base ?? {},
  });

  function resolve(name: string | undefined, icon: unknown) {
    return system && icon == null && name != null ? system.names.resolve(name) : { name, icon };
  }

  function send(props: Settings): ReactElement {
    return createElement(ClientIcon, system ? { ...props, system: system.data } : props);
  }

  function Icon(given: Settings): Eventually<ReactElement> {
    const { name: givenName, icon: givenIcon, ...props } = given;
    const { name, icon: source } = resolve(givenName, givenIcon);
    // The name goes along with its icon, so that a provider on the client can swap it.
    const named = name == null ? props : { ...props, name };

    const deferred = serverDeferredOf(source);
    if (deferred) return createElement(deferred, { Icon, props: named, source });

    return after(
      readOnServer(source, system?.options.adapters, given.className),
      ({ icon, canBeSent }) =>
        canBeSent
          ? send({ ...named, icon })
          : createElement(LocalIcon, { ...props, icon } as IconProps),
    );
  }
  return Icon as IconType;
}
