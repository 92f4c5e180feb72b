// Fast Refresh swaps in an edited component only where one is mounted, and an icon that was read is
// not. So in development each is also mounted outside the page, to learn of its new version.
import { READING_PROPS } from "@iconlayer/adapters/internal";
import type { ElementType, ReactElement, ReactNode } from "react";
import { React } from "../react-api.js";
import { ClientClass } from "./client-class.js";
import { isComponent } from "./to-glyph.js";

/** The part of React's inner tree that tells which version of a component is mounted. */
interface Fiber {
  type: unknown;
  child: Fiber | null;
  alternate: Fiber | null;
}

interface TwinProps {
  source: unknown;
  onEdit(latest: unknown): void;
}

interface WatcherProps {
  icon: ReactElement;
  source: unknown;
  redraw(latest: unknown): ReactElement;
}

/** What a `memo` wraps. */
const innerOf = (component: unknown): unknown => Object(component).type;

function withoutMemo(component: unknown): unknown {
  return innerOf(component) ? withoutMemo(innerOf(component)) : component;
}

function mountedType(fiber: Fiber | null | undefined): unknown {
  return innerOf(fiber?.type) ? mountedType(fiber?.child) : fiber?.type;
}

/** Mounts a component, and reports when React has put another version in its place. */
class Twin extends ClientClass<TwinProps, { hasFailed: boolean }> {
  declare _reactInternals: Fiber | undefined;
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  check = (): void => {
    const { source, onEdit } = this.props;
    // Either of React's two copies of the tree may be the current one.
    const latest = [this._reactInternals, this._reactInternals?.alternate]
      .map((twin) => mountedType(twin?.child?.child))
      .find((type) => type && type !== withoutMemo(source));
    if (latest) onEdit(latest);
  };

  override render(): ReactNode {
    if (this.state.hasFailed) return null;
    const component = React.createElement(this.props.source as ElementType, READING_PROPS);
    return React.createElement(React.Profiler, { id: "Icon", onRender: this.check }, component);
  }
}

let detached: Element | undefined;

/** What `createPortal` makes, since this package does not depend on react-dom. */
function outsideThePage(children: ReactNode): ReactNode {
  detached ??= document.createElement("div");
  const portal = { $$typeof: Symbol.for("react.portal"), containerInfo: detached };
  return { ...portal, type: "", key: null, props: {}, children };
}

function EditWatcher({ icon, source, redraw }: WatcherProps): ReactElement {
  const [edit, setEdit] = React.useState<{ source: unknown; latest: unknown }>();
  // A portal cannot be hydrated.
  const [isMounted, setMounted] = React.useState(false);
  React.useEffect(() => setMounted(true), []);

  if (edit && edit.source === source) return redraw(edit.latest);
  const isWatched = isMounted && icon.type === "svg" && isComponent(source);
  const onEdit = (latest: unknown) => setEdit({ source, latest });
  const twin = isWatched && outsideThePage(React.createElement(Twin, { source, onEdit }));
  return React.createElement(React.Fragment, null, icon, twin);
}

/** Has an icon drawn again, from the new version, when its component is edited. */
export function watchEdits(
  icon: ReactElement,
  source: unknown,
  redraw: WatcherProps["redraw"],
): ReactElement {
  // Every bundler's Fast Refresh reaches React through this hook.
  const mayRefresh = "__REACT_DEVTOOLS_GLOBAL_HOOK__" in globalThis && "document" in globalThis;
  return mayRefresh ? React.createElement(EditWatcher, { icon, source, redraw }) : icon;
}
