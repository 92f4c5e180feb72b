import { Icon, type IconSource } from "@iconlayer/react";
import { iconArgType, IconGallery } from "@iconlayer/storybook";
import type { Meta, StoryObj } from "@storybook/react-vite";
import type { ComponentProps, ReactNode } from "react";
import { expect } from "storybook/test";
import { drawingOf, iconsIn } from "../../kit/drawing-of";
import { icons, notes, shop } from "./shop-icons";

export default {
  title: "Guides/Documenting a system",
  tags: ["!dev"],
  parameters: { ownNames: true },
} satisfies Meta;

export const Gallery: StoryObj = {
  render: () => <IconGallery system={shop} from="@shop/icons" notes={notes} />,
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole("searchbox"), "trash");
    await expect(await canvas.findByRole("option", { name: "trash Deprecated" })).toBeVisible();
    await expect(canvas.getByTestId("JSX")).toHaveTextContent('<Icon name="delete" />');
    await expect(canvas.getByText(notes.delete.usage)).toBeVisible();
  },
};

interface MenuButtonProps {
  name: ComponentProps<typeof shop.Icon>["name"] & string;
  badge: ReactNode;
  icon: IconSource;
}

function MenuButton({ name, badge, icon }: MenuButtonProps) {
  return (
    <button className="button">
      <shop.Icon name={name} size="md" /> Orders {badge} <Icon icon={icon} variant="active" />
    </button>
  );
}
MenuButton.displayName = "MenuButton";

export const Controls: StoryObj = {
  argTypes: {
    name: iconArgType(shop),
    badge: iconArgType(shop, "element"),
    icon: iconArgType(shop, { icons }),
  },
  args: { name: "folder", badge: "notifications", icon: "favorite" },
  render: (args) => <MenuButton {...(args as MenuButtonProps)} />,
  async play({ canvas }) {
    const drawn = iconsIn(canvas.getByRole("button"));
    await expect(drawn.filter((icon) => icon.querySelector("path"))).toHaveLength(3);
    await expect(new Set(drawn.map(drawingOf)).size).toBe(3);
  },
};
