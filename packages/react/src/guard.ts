import type { Settings } from "@iconlayer/core/internal";
import { Component, createElement, Suspense, type ReactElement, type ReactNode } from "react";
import { forComponent } from "./for-component.js";

interface BoundaryProps {
  icon: ReactElement;
  box: ReactElement;
}

interface BoundaryState {
  /** Learns which component failed on the next render, so that another one gets its own try. */
  failure?: { type?: unknown };
}

/** Shows the empty box while a component loads, and after it fails. React reports the error. */
class Boundary extends Component<BoundaryProps, BoundaryState> {
  static getDerivedStateFromError(): BoundaryState {
    return { failure: {} };
  }

  override render(): ReactNode {
    const { icon, box } = this.props;
    const failure = this.state?.failure;
    return failure && (failure.type ??= icon.type) === icon.type
      ? box
      : createElement(Suspense, { fallback: box }, icon);
  }
}

/** Keeps an icon that is rendered as a component from taking the page down with it. */
export function guard(
  icon: ReactElement<Settings>,
  box: ReactElement,
  settings: Settings,
): ReactElement {
  return createElement(Boundary, { icon: forComponent(icon, settings), box });
}
