import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import { expect } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import { drawingOf, iconIn } from "../../kit/drawing-of";
import { Icon } from "../../kit/icons";
import iconBadge from "./examples/icon-badge.tsx?example";
import muted from "./examples/muted.tsx?example";
import sheet from "./examples/sheet.tsx?example";
import syncing from "./examples/syncing.tsx?example";
import unread from "./examples/unread.tsx?example";

export default { title: "Conventions/Badge, slash and spin", tags: ["!dev"] } satisfies Meta;

export const Sheet: StoryObj = { ...sheet };

function DotAlone() {
  const [hasNews, setHasNews] = useState(true);
  return (
    <button className="icon-button" aria-label="Notifications" onClick={() => setHasNews(!hasNews)}>
      <Icon name="notifications" size="lg" badge={hasNews} badgeColor="var(--danger)" />
    </button>
  );
}

export const Unread: StoryObj = {
  ...doDont(unread, {
    do: "Say in the name what the dot stands for.",
    dont: "Leave the news to the dot. Some people will never learn of it.",
    wrong: <DotAlone />,
    spoken: true,
  }),
  async play({ canvas, userEvent }) {
    const button = canvas.getByRole("button", { name: "Notifications, 3 unread" });
    const dotted = drawingOf(button);
    await userEvent.click(button);
    await expect(button).toHaveAccessibleName("Notifications, 0 unread");
    await expect(drawingOf(button)).not.toBe(dotted);
    await userEvent.click(button);
  },
};

export const IconBadge: StoryObj = { ...iconBadge };

export const Muted: StoryObj = {
  ...muted,
  async play({ canvas, userEvent }) {
    const slashed = drawingOf(canvas.getByRole("button", { pressed: true }));
    await userEvent.click(canvas.getByRole("button"));
    await expect(drawingOf(canvas.getByRole("button", { pressed: false }))).not.toBe(slashed);
  },
};

export const Syncing: StoryObj = {
  ...syncing,
  async play({ canvas, canvasElement, userEvent }) {
    const animations = () => iconIn(canvasElement).getAnimations({ subtree: true });
    await expect(animations()).toHaveLength(1);
    await userEvent.click(canvas.getByRole("button", { name: "Pause" }));
    await expect(animations()).toHaveLength(0);
  },
};
