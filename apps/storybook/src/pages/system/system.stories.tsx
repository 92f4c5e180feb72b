import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { drawingOf, iconsIn, widthOf } from "../../kit/drawing-of";
import declared from "./examples/declared.tsx?example";
import storedNames from "./examples/stored-names.tsx?example";
import swapped from "./examples/swapped.tsx?example";

export default {
  title: "Guides/Building a system",
  tags: ["!dev"],
  parameters: { ownNames: true },
} satisfies Meta;

export const Declared: StoryObj = {
  ...declared,
  async play({ canvasElement }) {
    await expect(iconsIn(canvasElement).map(widthOf)).toEqual([48, 20, 20, 20]);
  },
};

export const Swapped: StoryObj = {
  ...swapped,
  async play({ canvas }) {
    const [first, second] = canvas.getAllByRole("list").map((list) => iconsIn(list).map(drawingOf));
    await expect(first!.map((drawing, at) => drawing === second![at])).toEqual([
      true,
      false,
      false,
    ]);
  },
};

export const StoredNames: StoryObj = {
  ...storedNames,
  async play({ canvas, userEvent }) {
    const draw = async (name: string): Promise<string> => {
      await userEvent.clear(canvas.getByRole("textbox"));
      await userEvent.paste(name);
      return drawingOf(canvas.getByRole("status"));
    };
    const [delivery, unknown] = [await draw("delivery"), await draw("unknown")];
    await expect(delivery).not.toBe(unknown);
    await expect(await draw("shipping")).toBe(delivery);
    await expect(await draw("constructor")).toBe(unknown);
    await expect(canvas.getByRole("status")).toHaveTextContent("Not a name");
  },
};
