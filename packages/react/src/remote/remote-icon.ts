"use client";

import { createElement, forwardRef, type ReactElement } from "react";
import { Icon } from "../icon/icon.js";
import { RemoteContent } from "./remote-content.js";
import type { RemoteIconProps } from "./types.js";

/** Loads an SVG file at run time, and draws it like any other icon. */
export const RemoteIcon = /* @__PURE__ */ forwardRef<SVGSVGElement, RemoteIconProps>(
  function RemoteIcon(props, ref) {
    const {
      src,
      fetchOptions,
      colorMode,
      timeout,
      maxBytes,
      loading,
      placeholder,
      fallback,
      onLoad,
      onError,
      ...iconProps
    } = props;
    return createElement(RemoteContent, { Icon, props: { ...iconProps, ref }, source: props });
  },
) as (props: RemoteIconProps) => ReactElement;
