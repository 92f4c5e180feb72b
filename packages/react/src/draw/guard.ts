import type { ReactElement, ReactNode } from "react";
import React from "react";

interface GuardState {
  /** Set by a failure. It learns which component on the next render, so another gets its own try. */
  source?: { type?: unknown };
}

/**
 * Keeps an icon that is rendered as a component from taking the page down with it. An empty box
 * holds its place while it loads, and after it fails. React reports the error.
 */
export class Guard extends React.Component<{ icon: ReactElement }, GuardState> {
  static getDerivedStateFromError(): GuardState {
    return { source: {} };
  }

  override render(): ReactNode {
    const { icon } = this.props;
    const failure = this.state?.source;
    const fallback = React.createElement("svg", icon.props as object);
    return failure && (failure.type ??= icon.type) === icon.type
      ? fallback
      : React.createElement(React.Suspense, { fallback }, icon);
  }
}
