"use client";

import type { ReactElement } from "react";
import { Icon } from "../full/icon.js";
import React from "react";
import { RemoteContent } from "./remote-content.js";
import type { RemoteIconProps } from "./types.js";

/** Loads an SVG file at run time, and draws it like any other icon. */
export const RemoteIcon = /* @__PURE__ */ React.forwardRef(function RemoteIcon(
  all: RemoteIconProps,
  ref: RemoteIconProps["ref"],
) {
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
    ...props
  } = all;
  return React.createElement(RemoteContent, { Icon, props: { ...props, ref }, source: all });
}) as unknown as (props: RemoteIconProps) => ReactElement;
