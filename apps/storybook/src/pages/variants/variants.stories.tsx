import { VariantTable } from "@iconlayer/storybook";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, within } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import { drawingOf } from "../../kit/drawing-of";
import { Icon, IconProvider, system } from "../../kit/icons";
import largeFeatured from "./examples/large-featured.tsx?example";
import oneActive from "./examples/one-active.tsx?example";
import oneEmphasis from "./examples/one-emphasis.tsx?example";
import quietMetadata from "./examples/quiet-metadata.tsx?example";

export default { title: "Conventions/Variants", tags: ["!dev"] } satisfies Meta;

export const AllVariants: StoryObj = {
  render: () => (
    <VariantTable system={system} names={["home", "favorite", "message", "photo", "settings"]} />
  ),
  async play({ canvas }) {
    await expect(new Set(canvas.getAllByRole("row").slice(1).map(drawingOf)).size).toBe(5);
  },
};

export const Active: StoryObj = {
  ...doDont(oneActive, {
    do: "Fill the current item only, so that the eye finds it first.",
    dont: "Fill icons because they look stronger. Only colour is left to show the selection.",
    wrong: <IconProvider variant="active">{oneActive.render()}</IconProvider>,
  }),
  async play({ canvas, userEvent }) {
    const tabs = within(canvas.getByTestId("do")).getAllByRole("button");
    const before = tabs.map(drawingOf);
    await userEvent.click(tabs[1]!);
    await expect(tabs.map((tab, at) => drawingOf(tab) !== before[at])).toEqual([true, true, false]);
  },
};

export const Inactive: StoryObj = {
  ...doDont(quietMetadata, {
    do: "Let dates, places and counts sit back from the title.",
    dont: "Use inactive to mean disabled. This button looks off and still works.",
    wrong: (
      <button className="button muted">
        <Icon name="delete" variant="inactive" size="sm" /> Delete project
      </button>
    ),
  }),
};

export const Featured: StoryObj = {
  ...doDont(largeFeatured, {
    do: "Use one featured icon, at 32 px or more, to introduce a block.",
    dont: "Use it in dense controls. The tint turns to blur and reads as half selected.",
    wrong: (
      <div className="toolbar">
        {(["edit", "folder", "save", "comment", "delete"] as const).map((name) => (
          <button key={name} className="icon-button" aria-label={name}>
            <Icon name={name} variant="featured" size="sm" />
          </button>
        ))}
      </div>
    ),
  }),
};

export const Emphasis: StoryObj = {
  ...doDont(oneEmphasis, {
    do: "Keep emphasis for the one action that the view exists for.",
    dont: "Emphasise every action. They compete, and none is primary.",
    wrong: (
      <IconProvider variant="emphasis" size="sm">
        <div className="row centered">
          <button className="button primary">
            <Icon name="download" /> Export
          </button>
          <button className="button primary">
            <Icon name="add" /> New invoice
          </button>
        </div>
      </IconProvider>
    ),
  }),
};
