import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import { iconsIn, isFlipped } from "../../kit/drawing-of";
import { Icon } from "../../kit/icons";
import bothDirections from "./examples/both-directions.tsx?example";
import onlyDirectional from "./examples/only-directional.tsx?example";
import pageDirection from "./examples/page-direction.tsx?example";

export default { title: "Conventions/Right to left", tags: ["!dev"] } satisfies Meta;

const flipsIn = (element: Element): boolean[] => iconsIn(element).map(isFlipped);

export const BothDirections: StoryObj = {
  ...bothDirections,
  async play({ canvas }) {
    await expect(canvas.getAllByRole("list").map(flipsIn)).toEqual([
      [false, false, false],
      [true, false, true],
    ]);
  },
};

export const OnlyDirectional: StoryObj = {
  ...doDont(onlyDirectional, {
    do: "Flip back and send. Leave the tick, the clock and play as they are.",
    dont: "Mirror everything. The clock runs backwards, and play reads as rewind.",
    wrong: (
      <div className="row wide centered" dir="rtl" style={{ fontSize: 24 }}>
        {(["back", "send", "done", "time", "play"] as const).map((name) => (
          <Icon key={name} name={name} directional={false} mirrored />
        ))}
      </div>
    ),
  }),
  async play({ canvas }) {
    const row = canvas.getByTestId("do").querySelector(".row")!;
    await expect(flipsIn(row)).toEqual([true, true, false, false, false]);
    const wrong = canvas.getByTestId("dont").querySelector(".row")!;
    await expect(flipsIn(wrong)).toEqual([true, true, true, true, true]);
  },
};

export const PageDirection: StoryObj = {
  ...pageDirection,
  async play({ canvasElement }) {
    await expect(flipsIn(canvasElement)).toEqual([false, true]);
  },
};
