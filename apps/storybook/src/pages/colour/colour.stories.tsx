import { createIconSystem } from "@iconlayer/react";
import { ColorTable } from "@iconlayer/storybook";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, within } from "storybook/test";
import { libraries } from "@/generated/libraries";
import { doDont } from "../../kit/do-dont";
import { colorOf, drawingOf, iconsIn } from "../../kit/drawing-of";
import { Icon, IconProvider } from "../../kit/icons";
import { ContrastMeter } from "./contrast-meter";
import Toolbar from "./examples/enough-contrast";
import enoughContrast from "./examples/enough-contrast.tsx?example";
import inherit from "./examples/inherit.tsx?example";
import statusList from "./examples/status-list.tsx?example";

export default { title: "Conventions/Colour", tags: ["!dev"] } satisfies Meta;

export const Inherit: StoryObj = {
  ...doDont(inherit, {
    do: "Colour the control. The icon follows through hover, dark mode and high contrast.",
    dont: "Write a fixed colour on the icon. It is right on one background only.",
    wrong: <IconProvider color="#4a5bb8">{inherit.render()}</IconProvider>,
  }),
  async play({ canvas }) {
    for (const button of within(canvas.getByTestId("do")).getAllByRole("button")) {
      await expect(colorOf(button)).toBe(getComputedStyle(button).color);
    }
  },
};

const coloured = createIconSystem({
  icons: libraries.phosphor,
  colors: {
    subtle: "var(--muted)",
    brand: "var(--accent)",
    positive: "var(--success)",
    caution: "var(--warning)",
    critical: "var(--danger)",
  },
});

export const Tokens: StoryObj = {
  render: () => <ColorTable system={coloured} names={["report", "favorite", "message"]} />,
  async play({ canvasElement }) {
    await expect(new Set(iconsIn(canvasElement).map(colorOf)).size).toBe(5);
  },
};

export const Contrast: StoryObj = {
  ...doDont(
    {
      ...enoughContrast,
      render: () => (
        <ContrastMeter>
          <Toolbar />
        </ContrastMeter>
      ),
    },
    {
      do: "Use the colour of secondary text for quiet icons.",
      dont: "Borrow the colour of a border. Thin strokes are the first thing to fade.",
      wrong: (
        <ContrastMeter>
          <Toolbar color="var(--control-line)" />
        </ContrastMeter>
      ),
    },
  ),
  async play({ canvas }) {
    const ratios = (await canvas.findAllByText(/\d:1/)).map((code) => parseFloat(code.textContent));
    await expect(ratios.map((ratio) => ratio >= 3)).toEqual([true, false]);
  },
};

const colourOnly = (
  <ul className="list">
    {Object.entries({ Build: "success", "Bundle size": "warning", Deploy: "danger" }).map(
      ([title, tone]) => (
        <li key={title}>
          <Icon name="report" color={`var(--${tone})`} size="md" /> {title}
        </li>
      ),
    )}
  </ul>
);

const states = doDont(statusList, {
  do: "Give each state its own shape and a word.",
  dont: "Recolour one shape. Without colour, every row is the same.",
  wrong: colourOnly,
});

export const NeverColourAlone: StoryObj = {
  ...states,
  render: () => (
    <div className="greyscale-switch">
      <label className="inline">
        <input type="checkbox" /> View without colour
      </label>
      {states.render()}
    </div>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText("View without colour"));
    const lists = canvas.getAllByRole("list");
    await expect(getComputedStyle(lists[0]!).filter).toBe("grayscale(1)");
    await expect(lists.map((list) => new Set(iconsIn(list).map(drawingOf)).size)).toEqual([3, 1]);
  },
};
