import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { colorOf, drawingOf, stateOf, widthOf } from "../../kit/drawing-of";
import nested from "./examples/nested.tsx?example";
import parentStylesIcon from "./examples/parent-styles-icon.tsx?example";
import reset from "./examples/reset.tsx?example";
import variantDropsStates from "./examples/variant-drops-states.tsx?example";

export default { title: "Theming/Nested providers", tags: ["!dev"] } satisfies Meta;

export const Nested: StoryObj = {
  ...nested,
  async play({ canvas }) {
    const levels = canvas.getAllByRole("group");
    await expect(levels.map(widthOf)).toEqual([32, 32, 20]);
    await expect(new Set(levels.map(colorOf)).size).toBe(1);
    const [outer, inner, innermost] = levels.map(drawingOf);
    await expect(inner).not.toBe(outer);
    await expect(innermost).toBe(inner);
  },
};

export const VariantDropsStates: StoryObj = {
  ...variantDropsStates,
  async play({ canvas }) {
    const buttons = canvas.getAllByRole("button", { pressed: true });
    await expect(buttons.map(stateOf)).toEqual(["selected", "rest"]);
  },
};

export const ParentStylesIcon: StoryObj = {
  ...parentStylesIcon,
  async play({ canvas }) {
    const buttons = canvas.getAllByRole("button");
    await expect(buttons.map(widthOf)).toEqual([16, 16]);
    await expect(new Set(buttons.map(drawingOf)).size).toBe(2);
  },
};

export const Reset: StoryObj = {
  ...reset,
  async play({ canvas }) {
    const icons = canvas.getAllByRole("img");
    await expect(icons.map(widthOf)).toEqual([40, 24]);
    await expect(new Set(icons.map(colorOf)).size).toBe(2);
    await expect(new Set(icons.map(drawingOf)).size).toBe(2);
  },
};
