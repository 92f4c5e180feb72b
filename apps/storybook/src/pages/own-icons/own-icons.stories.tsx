import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { colorOf, drawingOf, iconsIn } from "../../kit/drawing-of";
import fromShapes from "./examples/from-shapes.tsx?example";
import generatedIcons from "./examples/generated-icons.tsx?example";
import logos from "./examples/logos.tsx?example";

export default {
  title: "Guides/Your own icons",
  tags: ["!dev"],
  parameters: { ownNames: true },
} satisfies Meta;

export const GeneratedIcons: StoryObj = {
  ...generatedIcons,
  async play({ canvasElement }) {
    await expect(new Set(iconsIn(canvasElement).map(drawingOf)).size).toBe(20);
    const shape = canvasElement.querySelector("path")!;
    await expect(getComputedStyle(shape).stroke).toBe(colorOf(canvasElement));
  },
};

export const Logos: StoryObj = {
  ...logos,
  async play({ canvas }) {
    const [fern, dawn] = canvas.getAllByRole("img");
    const marks = [fern!, dawn!].map(
      (logo) => getComputedStyle(logo.querySelector("path:last-of-type")!).fill,
    );
    await expect(marks).toEqual(["rgb(240, 255, 217)", "rgb(255, 243, 214)"]);
    await expect(fern!.querySelector("[id]")!.id).not.toBe(dawn!.querySelector("[id]")!.id);
  },
};

export const FromShapes: StoryObj = {
  ...fromShapes,
  async play({ canvasElement }) {
    await expect(new Set(iconsIn(canvasElement).map(drawingOf)).size).toBe(3);
  },
};
