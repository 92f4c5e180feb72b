import type { IconProviderProps } from "@iconlayer/react";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { argTypesOf } from "../../kit/props-of";
import { SHARED_CONTROLS } from "./shared-controls";
import { toPlayground } from "./to-playground";

const NAMES = ["back", "home", "message", "favorite", "send"] as const;

export default {
  title: "Components/IconProvider",
  argTypes: argTypesOf("IconProviderProps", {
    ...SHARED_CONTROLS,
    dir: {},
    variants: { control: "object" },
    sizes: { control: "object" },
    colors: { control: "object" },
    attr: { control: "object" },
  }),
} satisfies Meta;

export const Playground: StoryObj<IconProviderProps> = {
  ...toPlayground<IconProviderProps>((provider) => ({
    provider,
    icons: NAMES.map((name) => ({ name })),
  })),
  args: { variant: "featured", size: "xl" },
};
