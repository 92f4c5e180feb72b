import { SizeTable } from "@iconlayer/storybook";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, within } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import { widthOf } from "../../kit/drawing-of";
import { IconProvider, system } from "../../kit/icons";
import besideText from "./examples/beside-text.tsx?example";
import inASentence from "./examples/in-a-sentence.tsx?example";
import touchTarget from "./examples/touch-target.tsx?example";

export default { title: "Conventions/Size", tags: ["!dev"] } satisfies Meta;

export const Tokens: StoryObj = {
  render: () => <SizeTable system={system} names={["photo", "home", "settings"]} />,
  async play({ canvas }) {
    await expect(canvas.getAllByRole("row").slice(1).map(widthOf)).toEqual([12, 16, 20, 24, 32]);
  },
};

export const BesideText: StoryObj = { ...besideText };

export const InASentence: StoryObj = {
  ...doDont(inASentence, {
    do: "Leave the size out. The icon follows the text, and the reader’s font settings.",
    dont: "Fix a size inside a sentence. It pushes the lines apart and outshouts the words.",
    wrong: <IconProvider size="xl">{inASentence.render()}</IconProvider>,
  }),
  async play({ canvas }) {
    const { style } = document.documentElement;
    style.fontSize = "24px";
    const width = widthOf(canvas.getByTestId("do"));
    style.fontSize = "";
    await expect([width, widthOf(canvas.getByTestId("do"))]).toEqual([24, 16]);
  },
};

export const TouchTarget: StoryObj = {
  ...doDont(touchTarget, {
    do: "Pad the button to 44 px and keep the icon at its usual size.",
    dont: "Grow the icon to make the target bigger.",
    wrong: <IconProvider sizes={{ md: 42 }}>{touchTarget.render()}</IconProvider>,
  }),
  async play({ canvas }) {
    const button = within(canvas.getByTestId("do")).getByRole("button", { name: "Edit" });
    await expect([button.offsetWidth, widthOf(button)]).toEqual([44, 20]);
  },
};
