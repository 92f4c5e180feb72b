import type { Adapter } from "@iconlayer/adapters";
import { pickDrawing, type Settings } from "@iconlayer/core/internal";
import { createElement, type FunctionComponent } from "react";
import { createIcon } from "../draw/create-icon.js";
import { skipAsync } from "../components/static-icon.js";
import type { Names } from "../system/create-names.js";
import type { SystemData } from "../system/system-data.js";
import { toGlyph } from "../read/to-glyph.js";
import type { IconProps, IconType } from "../draw/types.js";
import type { DeferredIcon } from "../read/icon-source.js";
import { Icon as ClientIcon, SystemIcon } from "./client.js";
import { after } from "./eventually.js";
import { isClientReference, readOnServer } from "./read-on-server.js";

export interface ServerSystem {
  system?: SystemData;
  names?: Names;
  adapters?: readonly Adapter[] | undefined;
}

/** An `Icon` for Server Components: it reads the source here, and the client draws it under the theme. */
export function createServerIcon({ system, names, adapters }: ServerSystem): IconType {
  // For what cannot be sent, and so is out of every provider's reach.
  const LocalIcon = createIcon(() => system?.base ?? {}, skipAsync(toGlyph), pickDrawing);

  const Icon: FunctionComponent<Settings> = ({ name: given, icon, ...props }) => {
    const [name, source] =
      icon == null && given != null && names ? names.resolve(given) : [given, icon];
    const named = name == null ? props : { ...props, name };

    const deferred = !isClientReference(source) && (source as DeferredIcon | undefined)?.deferred;
    if (deferred && !isClientReference(deferred))
      return createElement(deferred, { Icon, props: named, source });

    return after(readOnServer(source, adapters), (read) =>
      "local" in read
        ? createElement(LocalIcon, { ...props, icon: read.local } as IconProps)
        : createElement(system ? SystemIcon : ClientIcon, {
            ...named,
            ...read,
            ...(system && { system }),
          } as IconProps),
    );
  };
  return Icon as unknown as IconType;
}
