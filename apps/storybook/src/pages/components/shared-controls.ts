import type { ArgTypes } from "@storybook/react-vite";

/** The props of both components, in the order that people look for them. */
export const SHARED_CONTROLS: ArgTypes = {
  variant: {},
  states: { control: "object" },
  weight: { options: ["thin", "light", "regular", "bold", "fill", "duotone"] },
  size: { options: ["xs", "sm", "md", "lg", "xl", 48, 64, 96] },
  color: {},
  secondaryColor: {},
  secondaryOpacity: { control: { type: "range", min: 0, max: 1, step: 0.05 } },
  strokeWidth: { control: { type: "number", min: 0, step: 0.25 } },
  nonScalingStroke: {},
  mirrored: {},
};
