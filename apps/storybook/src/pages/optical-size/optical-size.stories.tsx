import { IconProvider } from "@iconlayer/react";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import largeVariants from "./examples/large-variants.tsx?example";
import scale from "./examples/scale.tsx?example";

export default { title: "Conventions/Optical size", tags: ["!dev"] } satisfies Meta;

const strokeWidthsIn = (element: Element) =>
  [...element.querySelectorAll("svg")].map((svg) => Number(svg.getAttribute("stroke-width")));

export const Scale: StoryObj = {
  ...scale,
  async play({ canvas }) {
    const lucide = canvas.getByText("Lucide").parentElement!;
    await expect(strokeWidthsIn(lucide)).toEqual([2.25, 2, 1.75, 1.75, 1.5, 1.125, 0.9375]);
  },
};

export const LargeVariants: StoryObj = {
  ...doDont(largeVariants, {
    do: "Put the stroke width in the size token. Each variant keeps its ratio to it.",
    dont: "Set one stroke width on a provider. Three of the variants become the same.",
    wrong: <IconProvider strokeWidth={1.25}>{largeVariants.render()}</IconProvider>,
  }),
  async play({ canvas }) {
    const row = canvas.getByTestId("do").querySelector(".row")!;
    await expect(strokeWidthsIn(row)).toEqual([0.9375, 1.25, 1.875, 1.25]);
  },
};
