import type { Glyph, IconWeight } from "@iconlayer/core";
import type { Drawing, Settings } from "@iconlayer/core/internal";
import type { ComponentType, ReactElement, ReactNode } from "react";
import type { DrawnElement } from "./build-drawing.js";
import type { ComponentProps } from "./component-props.js";

type Watch = (
  icon: ReactElement,
  source: unknown,
  redraw: (latest: unknown) => ReactElement,
) => ReactElement;

/** The steps in which the entries differ, so that each bundles only its own. */
export interface IconSteps {
  /** Everything above the icon's props, merged. */
  useTheme: (props: Settings) => Settings;
  /** The source as a glyph, if it can be one. A component's default classes give way to `className`. */
  toGlyph: (source: unknown, className?: string) => Glyph | undefined;
  /** The drawing for a weight. */
  pickDrawing: (glyph: Glyph, weight: IconWeight, props: Settings) => Drawing | undefined;
  /** The source for a name that no provider has. */
  findSource?: ((settings: Settings) => unknown) | undefined;
  /** Wraps an icon that is rendered as a component. */
  Guard?: ComponentType<{ icon: ReactElement }> | undefined;
  /** Adapts the props of an icon that is rendered as a component. */
  componentProps?: ComponentProps | undefined;
  /** The shapes of an icon with `states`. Without this step, it has the resting variant's alone. */
  drawStates?: ((glyph: Glyph, resting: DrawnElement, icon: IconRender) => ReactNode) | undefined;
  /** Development only. Wraps an icon so that it is drawn again when its source is edited. */
  watch?: Watch | undefined;
}

/** One render of one icon. */
export interface IconRender {
  steps: IconSteps;
  /** The icon's own props. */
  props: Settings;
  /** The props over the theme. */
  settings: Settings;
  /** From `useId`. */
  instanceId: string;
}
