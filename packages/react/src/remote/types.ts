import type { LoadSvgOptions, SvgLoadError } from "@iconlayer/svg";
import type { ReactNode } from "react";
import type { IconBaseProps } from "../draw/types.js";

export interface RemoteIconOptions extends LoadSvgOptions {
  /** `"lazy"` waits until the icon is near the viewport. Default: `"eager"`. */
  loading?: "eager" | "lazy" | undefined;
  /** Centred in the icon's box while it loads. Default: none, so the box is empty. */
  placeholder?: ReactNode;
  /** Rendered in the icon's place after a failure. Default: the empty box. */
  fallback?: ReactNode;
  /** Called once the icon is drawn. `cached` says that it needed no request. Default: none. */
  onLoad?: ((loaded: { src: string; cached: boolean }) => void) | undefined;
  /** Called after a failure, with what tries again. Default: a warning in development. */
  onError?: ((error: SvgLoadError, retry: () => void) => void) | undefined;
}

export interface RemoteIconProps
  extends RemoteIconOptions, Omit<IconBaseProps, keyof RemoteIconOptions> {
  /** An SVG file's URL, data URI or markup. An empty one fails. Required. */
  src: string | null | undefined;
}

/** A file, and how to load it. It is plain data, so a Server Component can send it. */
export interface RemoteFile extends RemoteIconOptions {
  src: RemoteIconProps["src"];
}
