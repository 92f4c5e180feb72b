import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { drawingOf, iconsIn, widthOf } from "../../kit/drawing-of";
import glyphAsProp from "./examples/glyph-as-prop.tsx?example";
import staticEntry from "./examples/static-entry.tsx?example";

export default { title: "Guides/Server Components", tags: ["!dev"] } satisfies Meta;

export const GlyphAsProp: StoryObj = {
  ...glyphAsProp,
  async play({ canvas, userEvent }) {
    const like = canvas.getByRole("button", { name: "Like" });
    const atRest = drawingOf(like);
    await userEvent.click(like);
    await expect(drawingOf(like)).not.toBe(atRest);
  },
};

export const StaticEntry: StoryObj = {
  ...staticEntry,
  async play({ canvasElement }) {
    await expect(iconsIn(canvasElement).map(widthOf)).toEqual([48, 32]);
  },
};
