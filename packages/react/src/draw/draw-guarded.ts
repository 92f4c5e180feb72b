import type { ReactElement, ReactNode } from "react";
import { React } from "../react-api.js";
import { ClientClass } from "../read/client-class.js";
import { drawComponent } from "./draw-component.js";

interface GuardProps {
  icon: ReactElement;
}

interface GuardState {
  /** The component that was last asked for. */
  component?: unknown;
  hasFailed?: boolean;
}

/**
 * Keeps an icon that is rendered as a component from taking the page down with it. An empty box
 * holds its place while it loads, and after it fails. React reports the error.
 */
class Guard extends ClientClass<GuardProps, GuardState> {
  override state: GuardState = {};

  /** Another component gets its own try. */
  static getDerivedStateFromProps({ icon }: GuardProps, state: GuardState): GuardState | null {
    return icon.type === state.component ? null : { component: icon.type, hasFailed: false };
  }

  static getDerivedStateFromError(): GuardState {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { icon } = this.props;
    const fallback = React.createElement("svg", icon.props as object);
    if (this.state.hasFailed) return fallback;
    return React.createElement(React.Suspense, { fallback }, icon);
  }
}

/** `drawComponent` for client code, which alone can have an error boundary. */
export const drawGuarded: typeof drawComponent = (...call) =>
  React.createElement(Guard, { icon: drawComponent(...call) });
