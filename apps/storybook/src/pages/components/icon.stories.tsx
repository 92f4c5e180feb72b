import { iconArgType } from "@iconlayer/storybook";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { isFlipped, stateOf, widthOf } from "../../kit/drawing-of";
import { system } from "../../kit/icons";
import { argTypesOf } from "../../kit/props-of";
import type { IconArgs } from "./icon-preview";
import { SHARED_CONTROLS } from "./shared-controls";
import { toPlayground } from "./to-playground";

type Args = Partial<IconArgs>;

export default {
  title: "Components/Icon",
  argTypes: argTypesOf("IconProps", {
    name: iconArgType(system),
    icon: {},
    ...SHARED_CONTROLS,
    rotate: { control: { type: "range", min: 0, max: 360, step: 15 } },
    badge: {
      control: { type: "select", labels: { true: "true (a dot)" } },
      options: [true, "add", "close", "done", "private", "time"],
    },
    badgeColor: {},
    slashed: {},
    spin: {},
  }),
} satisfies Meta;

export const Playground: StoryObj<Args> = {
  ...toPlayground<Args>(({ name = "notifications", ...props }) => ({
    provider: {},
    icons: [{ name, ...props }],
  })),
  args: { name: "notifications", variant: "featured", size: "xl", label: "Notifications" },
};

export const EveryControl: StoryObj<Args> = {
  ...Playground,
  tags: ["!dev"],
  args: { name: "report", size: "lg", color: "#cc0033", rotate: 90, mirrored: true, label: "Flag" },
  async play({ canvas }) {
    const icon = canvas.getByRole("img", { name: "Flag" });
    await expect(widthOf(icon)).toBe(24);
    await expect(icon).toHaveStyle({ color: "#cc0033" });
    await expect(isFlipped(icon)).toBe(true);
    await expect(icon.querySelector("g")?.getAttribute("transform")).toMatch(/^rotate\(90 /);
  },
};

export const States: StoryObj<Args> = {
  ...Playground,
  tags: ["!dev"],
  args: { states: { selected: "active", disabled: "inactive" } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button", { name: "Press me" }));
    await expect(canvas.getAllByRole("button").map(stateOf)).toEqual(["selected", "disabled"]);
  },
};
