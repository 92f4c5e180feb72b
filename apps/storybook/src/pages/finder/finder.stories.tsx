import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor, within } from "storybook/test";
import { copiedBy } from "../../kit/copied-by";
import { drawingOf, iconsIn } from "../../kit/drawing-of";
import { libraryTitles, toolbarOf } from "../../kit/library";
import { Finder } from "./finder";

export default {
  title: "Find an icon",
  tags: ["!dev"],
  render: (_args, { globals }) => <Finder library={toolbarOf(globals).library} />,
} satisfies Meta;

const selectedIn = (list: HTMLElement): HTMLElement =>
  document.getElementById(list.getAttribute("aria-activedescendant")!)!;

const positionIn = (list: HTMLElement): number => Number(selectedIn(list).ariaPosInSet);

export const Search: StoryObj = {
  async play({ canvas, userEvent, globals }) {
    const list = await canvas.findByRole("listbox");
    const shown = () => [...list.querySelectorAll("[role=option]")].map((tile) => tile.textContent);
    await expect(selectedIn(list)).toHaveTextContent(libraryTitles[toolbarOf(globals).library]);
    await userEvent.click(canvas.getByRole("radio", { name: /^All/ }));
    await userEvent.type(canvas.getByRole("searchbox"), "delete");
    const bins = ["Phosphor", "Lucide", "Tabler", "Heroicons"].map((library) => `trash ${library}`);
    await waitFor(() => expect(shown()).toEqual(expect.arrayContaining(bins)));

    await userEvent.click(canvas.getByRole("radio", { name: /^Lucide/ }));
    await expect(shown().filter((tile) => !tile.endsWith("Lucide"))).toEqual([]);
    await userEvent.click(canvas.getByRole("option", { name: "trash Lucide" }));

    const variants = iconsIn(canvas.getByRole("radiogroup", { name: "Variant" }));
    await waitFor(() => expect(new Set(variants.map(drawingOf)).size).toBe(5));
    await userEvent.click(canvas.getByRole("radio", { name: "active" }));
    await userEvent.click(canvas.getByRole("radio", { name: "48" }));
    const copy = (name: string) =>
      copiedBy(() => userEvent.click(canvas.getByRole("button", { name })));
    await expect(await copy("Copy Import")).toContain('import { Trash } from "lucide-react";');
    await expect(await copy("Copy JSX")).toBe('<Icon icon={Trash} variant="active" size={48} />');
  },
};

export const Keyboard: StoryObj = {
  async play({ canvas, userEvent, globals }) {
    const list = await canvas.findByRole("listbox");
    await userEvent.click(canvas.getByRole("radio", { name: /^All/ }));
    const total = Number(selectedIn(list).ariaSetSize);
    await expect(total).toBeGreaterThan(10_000);

    await userEvent.click(canvas.getByRole("searchbox"));
    await userEvent.keyboard(
      `{ArrowDown}{${globals.direction === "rtl" ? "ArrowLeft" : "ArrowRight"}}`,
    );
    await expect(positionIn(list)).toBe(2);
    const above = selectedIn(list).getBoundingClientRect();
    await userEvent.keyboard("{ArrowDown}");
    const { left, top } = selectedIn(list).getBoundingClientRect();
    await expect([left, top > above.top]).toEqual([above.left, true]);

    await userEvent.keyboard("{End}");
    await expect(positionIn(list)).toBe(total);
    await waitFor(() =>
      expect(list.scrollTop + list.clientHeight).toBeCloseTo(list.scrollHeight, -1),
    );
    await waitFor(() => expect(selectedIn(list).querySelector("svg > *")).not.toBeNull());
    await expect(within(list).getAllByRole("option").length).toBeLessThan(150);
    await expect(canvas.getByRole("heading")).toHaveTextContent(selectedIn(list).title);

    await userEvent.keyboard("{Home}");
    await expect(positionIn(list)).toBe(1);
    await userEvent.tab();
    await expect(canvas.getByRole("radio", { name: "default" })).toHaveFocus();
  },
};

export const NoMatch: StoryObj = {
  async play({ canvas, userEvent }) {
    await canvas.findByRole("listbox");
    await userEvent.type(canvas.getByRole("searchbox"), "qqqqzz");
    await expect(await canvas.findByText("No icon matches “qqqqzz”")).toBeVisible();
    await expect(canvas.getByRole("status")).toHaveTextContent("0 found");
  },
};
