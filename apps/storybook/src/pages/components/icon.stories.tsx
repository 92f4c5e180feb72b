import { Icon, type IconBaseProps } from "@iconlayer/react";
import { iconArgType } from "@iconlayer/storybook";
import { printProps } from "@iconlayer/storybook/internal";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { isFlipped, widthOf } from "../../kit/drawing-of";
import { system } from "../../kit/icons";
import { exportOf, printImport } from "../../kit/library";
import { printComponent } from "../../kit/print-component";
import { argTypesOf } from "../../kit/props-of";
import { showCode } from "../../kit/show-code";
import { SHARED_CONTROLS } from "./shared-controls";

type Args = IconBaseProps & { name?: string };

export default {
  title: "Components/Icon",
  argTypes: argTypesOf("IconProps", {
    icon: {},
    name: iconArgType(system),
    ...SHARED_CONTROLS,
    rotate: { control: { type: "range", min: 0, max: 360, step: 15 } },
  }),
} satisfies Meta;

export const Playground: StoryObj<Args> = {
  args: { name: "notifications", variant: "featured", size: "xl", label: "Notifications" },
  render: ({ name, ...props }) => (
    <div className="row centered pinned">
      <Icon name={name ?? "notifications"} {...props} />
    </div>
  ),
  parameters: showCode<Args>((library, { name = "notifications", ...props }) =>
    printComponent(
      ['import { Icon } from "@iconlayer/react";', printImport(library, [name])],
      [`<Icon icon={${exportOf(library, name)}}${printProps(props)} />`],
    ),
  ),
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
