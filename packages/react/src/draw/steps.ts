import type { Glyph, IconWeight } from "@iconlayer/core";
import type { Drawing, Settings } from "@iconlayer/core/internal";
import type { ReactElement, ReactNode } from "react";
import type { findIcon } from "../theme/names.js";
import type { DrawnElement } from "./build-drawing.js";
import type { drawComponent } from "./draw-component.js";
import type { reuseElement } from "./reuse-element.js";
import type { scopeDrawing } from "./scope-drawing.js";
import type { IconType } from "./types.js";

type Watch = (
  icon: ReactElement,
  source: unknown,
  redraw: (latest: unknown) => ReactElement,
) => ReactElement;

/** The steps in which the root entry and `/lite` differ. */
export interface EntrySteps {
  /** The drawing for a weight. `derive` is the system's option. */
  pickDrawing: (glyph: Glyph, weight: IconWeight, derive?: boolean) => Drawing | undefined;
  reuse?: typeof reuseElement | undefined;
  secondaryFill?: ((drawing: Drawing, settings: Settings) => Drawing) | undefined;
}

/** The steps in which the client and static icons, the entries and the systems differ. */
export interface IconSteps extends EntrySteps {
  /** Everything above the icon's props, merged. */
  useTheme: (props: Settings) => Settings;
  /** The source as a glyph, if it can be one. A component's default classes give way to `className`. */
  toGlyph: (source: unknown, className?: string) => Glyph | undefined;
  /** The drawing that merged settings ask for. */
  drawingFor: (glyph: Glyph, settings: Settings, request: IconRequest) => Drawing | undefined;
  /** Follows a `name` to its icon. Without it, only `icon` is drawn. */
  findIcon: typeof findIcon | undefined;
  /** The part `ids`, which other parts reach through here. */
  scopeDrawing: typeof scopeDrawing | undefined;
  /** Renders an icon that could not be read. Without it, that gets the attributes of an `<svg>`. */
  drawComponent?: typeof drawComponent | undefined;
  /** Development only. Wraps an icon so that it is drawn again when its source is edited. */
  watch?: Watch | undefined;
}

/** What React, or another renderer of its elements, gives to one render of an `Icon`. */
export interface IconCall {
  Icon: IconType;
  props: Settings;
  ref: unknown;
  /** From `useId`. Empty for a renderer of pictures. */
  instanceId: string;
}

/** All that one icon is drawn from. */
export interface IconRequest extends IconCall {
  steps: IconSteps;
  theme: Settings;
  source: unknown;
  /** The name that it is drawn for, with an alias followed. */
  name: string | undefined;
  /** Set once something has been drawn with `instanceId`. */
  hasIds?: boolean;
}

/** An icon on its way to being an element. */
export interface IconFrame {
  glyph: Glyph;
  /** The theme under the icon's props. */
  settings: Settings;
  /** The drawing for those settings. */
  drawing: Drawing;
  /** Its elements. */
  resting: DrawnElement;
  /** Those of the `<svg>`, which a step may add to. */
  attributes: Settings;
  /** For an icon that switches: draws something for each state, of which one is shown at a time. */
  inEachState?: (draw: (root: Settings, drawing: Drawing) => ReactNode) => ReactNode;
}
