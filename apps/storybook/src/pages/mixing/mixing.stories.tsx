import type { Meta, StoryObj } from "@storybook/react-vite";
import { Icon } from "@iconlayer/react";
import { expect } from "storybook/test";
import { libraries } from "@/generated/libraries";
import { doDont } from "../../kit/do-dont";
import { iconsIn } from "../../kit/drawing-of";
import Vehicles from "./examples/borrowed";
import borrowed from "./examples/borrowed.tsx?example";
import oneFamily from "./examples/one-family.tsx?example";

export default { title: "Conventions/Mixing libraries", tags: ["!dev"] } satisfies Meta;

const { phosphor, lucide, tabler, heroicons, feather } = libraries;

export const OneFamily: StoryObj = {
  ...doDont(oneFamily, {
    do: "Take the icons that are seen together from one library.",
    dont: "Pick each from a different one. Lines, corners and padding all jump.",
    wrong: (
      <div className="row centered">
        {[tabler.home, phosphor.message, lucide.date, heroicons.folder, feather.settings].map(
          (icon, index) => (
            <Icon key={index} icon={icon} size="xl" />
          ),
        )}
      </div>
    ),
  }),
};

export const Borrowed: StoryObj = {
  ...doDont(borrowed, {
    do: "Match the line. The caravan is Lucide’s, among Phosphor’s.",
    dont: "Drop it in as drawn. The heavier line reads as emphasis.",
    wrong: <Vehicles strokeWidth={2} />,
  }),
  async play({ canvas }) {
    await expect(iconsIn(canvas.getByTestId("do"))[2]).toHaveAttribute("stroke-width", "1.5");
  },
};
