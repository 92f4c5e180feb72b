import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { colorOf, drawingOf, iconsIn, widthOf } from "../../kit/drawing-of";
import byName from "./examples/by-name.tsx?example";
import injection from "./examples/injection.tsx?example";
import inline from "./examples/inline.tsx?example";
import lazyMenu from "./examples/lazy-menu.tsx?example";
import lazyOne from "./examples/lazy-one.tsx?example";
import remoteFailure from "./examples/remote-failure.tsx?example";
import remote from "./examples/remote.tsx?example";

export default { title: "Guides/Loading at run time", tags: ["!dev"] } satisfies Meta;

const drawnIn = (root: Element): number =>
  iconsIn(root).filter((icon) => icon.querySelector("path")).length;

export const Inline: StoryObj = {
  ...inline,
  async play({ canvasElement }) {
    await expect(drawnIn(canvasElement)).toBe(1);
  },
};

export const LazyOne: StoryObj = {
  ...lazyOne,
  async play({ canvas, canvasElement, userEvent }) {
    const place = (): string =>
      JSON.stringify(canvas.getByText(/stays put/).getBoundingClientRect());
    const before = place();
    await expect([drawnIn(canvasElement), widthOf(canvas.getByRole("img"))]).toEqual([0, 48]);
    await userEvent.click(canvas.getByRole("button"));
    await waitFor(() => expect(drawnIn(canvasElement)).toBe(1));
    await expect(place()).toBe(before);
  },
};

export const LazyMenu: StoryObj = {
  ...lazyMenu,
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvas.getByRole("button"));
    await waitFor(() => expect(drawnIn(canvasElement)).toBe(3));
  },
};

export const ByName: StoryObj = {
  ...byName,
  async play({ canvas, canvasElement, userEvent }) {
    const draw = async (name: string): Promise<string> => {
      await userEvent.tripleClick(canvas.getByRole("textbox"));
      await userEvent.paste(name);
      await waitFor(() => expect(drawnIn(canvasElement)).toBe(3));
      return drawingOf(canvasElement);
    };
    const tree = await draw("tree-pine");
    await expect(await draw("no such icon")).not.toBe(tree);
    await expect(await draw("TreePineIcon")).toBe(tree);
  },
};

export const Remote: StoryObj = {
  ...remote,
  async play({ canvasElement }) {
    await waitFor(() => expect(drawnIn(canvasElement)).toBe(4));
    await expect(new Set(iconsIn(canvasElement).map(drawingOf)).size).toBe(4);
    const kite = canvasElement.querySelector("path")!;
    await expect(getComputedStyle(kite).stroke).toBe(colorOf(canvasElement));
  },
};

export const RemoteFailure: StoryObj = {
  ...remoteFailure,
  async play({ canvas, userEvent }) {
    await canvas.findByText("Attempt 1: error “html”");
    await userEvent.click(canvas.getByRole("button", { name: "Retry" }));
    await canvas.findByText("Attempt 2: error “html”");
    await expect(await canvas.findByRole("img")).toHaveAccessibleName("Missing logo");
  },
};

export const Injection: StoryObj = {
  ...injection,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button", { name: "Inject" }));
    await canvas.findByText("2 are inline");
    await expect(canvas.getByRole("img", { name: "Kite" }).tagName).toBe("svg");
  },
};
