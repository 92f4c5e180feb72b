import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { colorOf, iconsIn, widthOf } from "../../kit/drawing-of";
import sideBySide from "./examples/side-by-side.tsx?example";

export default { title: "Guides/Libraries", tags: ["!dev"] } satisfies Meta;

export const SideBySide: StoryObj = {
  ...sideBySide,
  async play({ canvasElement }) {
    const icons = iconsIn(canvasElement);
    await expect(icons.map(widthOf)).toEqual([40, 40, 40, 40, 40]);
    await expect(new Set(icons.map(colorOf)).size).toBe(1);
    await expect(colorOf(canvasElement)).not.toBe(getComputedStyle(icons[0]!.parentElement!).color);
  },
};
