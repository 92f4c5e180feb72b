import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { drawingOf, iconsIn } from "../../kit/drawing-of";
import alerts from "./examples/alerts.tsx?example";
import buttons from "./examples/buttons.tsx?example";
import emptyState from "./examples/empty-state.tsx?example";
import tabBar from "./examples/tab-bar.tsx?example";
import toolbar from "./examples/toolbar.tsx?example";

export default { title: "Patterns", tags: ["!dev"] } satisfies Meta;

export const TabBar: StoryObj = {
  ...tabBar,
  async play({ canvas, userEvent }) {
    const tabs = canvas.getAllByRole("button");
    const before = tabs.map(drawingOf);
    await userEvent.click(canvas.getByRole("button", { name: "Saved" }));
    await expect(canvas.getByRole("button", { current: true })).toHaveAccessibleName("Saved");
    const changed = tabs.map((tab, index) => drawingOf(tab) !== before[index]);
    await expect(changed).toEqual([true, true, false, false]);
  },
};

export const Toolbar: StoryObj = {
  ...toolbar,
  async play({ canvas, userEvent, globals }) {
    const italic = canvas.getByRole("button", { name: "Italic" });
    const atRest = drawingOf(italic);
    await userEvent.click(canvas.getByRole("button", { name: "Bold" }));
    await userEvent.keyboard(globals.direction === "rtl" ? "{ArrowLeft} " : "{ArrowRight} ");
    await expect(canvas.getByRole("button", { pressed: true })).toBe(italic);
    await expect(drawingOf(italic)).not.toBe(atRest);
    await expect(canvas.getByText(/The launch/)).toHaveStyle({ fontStyle: "italic" });
  },
};

export const Buttons: StoryObj = { ...buttons };

export const Alerts: StoryObj = {
  ...alerts,
  async play({ canvas, canvasElement }) {
    await expect(canvas.getAllByRole("img")).toHaveLength(4);
    await expect(new Set(iconsIn(canvasElement).map(drawingOf)).size).toBe(4);
  },
};

export const EmptyState: StoryObj = { ...emptyState };
