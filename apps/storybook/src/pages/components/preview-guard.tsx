import { Component, type ReactNode } from "react";

interface Props {
  children: ReactNode;
}

interface State {
  /** What was last asked for. Anything new gets its own try. */
  tried?: ReactNode;
  error?: unknown;
}

/** A control can hold what React refuses. Storybook's own boundary would stay broken after a reset. */
export class PreviewGuard extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromProps({ children }: Props, { tried }: State): State | null {
    return children === tried ? null : { tried: children, error: undefined };
  }

  static getDerivedStateFromError(error: unknown): State {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <p className="pinned danger" role="alert">
        React cannot draw these values. Change or reset the controls. {String(this.state.error)}
      </p>
    );
  }
}
