import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { iconsIn } from "../../kit/drawing-of";
import inlineSheet from "./examples/inline-sheet.tsx?example";
import ratings from "./examples/ratings.tsx?example";

export default { title: "Guides/Sprites", tags: ["!dev"] } satisfies Meta;

/** A `<use>` has a size only once the browser has found what it points to. */
async function expectDrawnFromSheet(root: Element, count: number, href: RegExp): Promise<void> {
  const uses = iconsIn(root).map((icon) => icon.querySelector("use")!);
  await expect(uses).toHaveLength(count);
  for (const use of uses) {
    await expect(use.href.baseVal).toMatch(href);
    await waitFor(() => expect(use.getBBox().width).toBeGreaterThan(0));
  }
}

export const Ratings: StoryObj = {
  ...ratings,
  play: ({ canvasElement }) => expectDrawnFromSheet(canvasElement, 18, /sprite\.\w+\.svg#/),
};

export const InlineSheet: StoryObj = {
  ...inlineSheet,
  play: ({ canvasElement }) => expectDrawnFromSheet(canvasElement, 4, /^#/),
};
