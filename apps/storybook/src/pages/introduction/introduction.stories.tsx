import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { widthOf } from "../../kit/drawing-of";
import firstIcon from "./examples/first-icon.tsx?example";
import fiveVariants from "./examples/five-variants.tsx?example";
import { PageLinks } from "./page-links";

export default { title: "Introduction", tags: ["!dev"] } satisfies Meta;

export const FiveVariants: StoryObj = { ...fiveVariants };

export const FirstIcon: StoryObj = {
  ...firstIcon,
  async play({ canvas }) {
    await expect(canvas.getAllByRole("img").map(widthOf)).toEqual([32, 32]);
  },
};

export const Pages: StoryObj = { render: () => <PageLinks /> };
