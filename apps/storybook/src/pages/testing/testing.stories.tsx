import { iconMatchers } from "@iconlayer/react/testing";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import identified from "./examples/identified.tsx?example";

export default { title: "Guides/Testing", tags: ["!dev"] } satisfies Meta;

export const Identified: StoryObj = {
  ...identified,
  async play({ canvas, userEvent }) {
    const button = canvas.getByRole("button", { name: "Home" });
    const shows = (variant: string) => iconMatchers.toShowIcon(button, "home", { variant }).pass;
    await expect([shows("default"), shows("active")]).toEqual([true, false]);
    await userEvent.click(button);
    await expect([shows("default"), shows("active")]).toEqual([false, true]);
  },
};
