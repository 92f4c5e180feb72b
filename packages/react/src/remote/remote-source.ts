import type { DeferredIcon } from "../read/icon-source.js";
import { RemoteContent } from "./remote-content.js";
import type { RemoteFile, RemoteIconOptions } from "./types.js";

/** An SVG file as an icon for `icon`, or for a name in a system. It loads when it is first drawn. */
export function remoteIcon(src: string, options?: RemoteIconOptions): DeferredIcon {
  const source: RemoteFile & DeferredIcon = { ...options, src, deferred: RemoteContent };
  return source;
}
