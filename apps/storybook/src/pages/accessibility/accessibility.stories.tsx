import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, within } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import { drawingOf } from "../../kit/drawing-of";
import { Icon } from "../../kit/icons";
import decorative from "./examples/decorative.tsx?example";
import iconOnlyButton from "./examples/icon-only-button.tsx?example";
import labelled from "./examples/labelled.tsx?example";
import toggle from "./examples/toggle.tsx?example";

export default { title: "Conventions/Accessibility", tags: ["!dev"] } satisfies Meta;

export const Decorative: StoryObj = {
  ...doDont(decorative, {
    do: "Let the text speak. A screen reader says “Download, button”.",
    dont: "Repeat the text in a label. It says “Download Download, button”.",
    wrong: (
      <button className="button">
        <Icon name="download" size="sm" label="Download" /> Download
      </button>
    ),
  }),
  async play({ canvas }) {
    const [right, wrong] = canvas.getAllByRole("button");
    await expect(right).toHaveAccessibleName("Download");
    await expect(wrong).toHaveAccessibleName("Download Download");
  },
};

export const Labelled: StoryObj = {
  ...doDont(labelled, {
    do: "Label it with what it tells the reader: “Private”.",
    dont: "Describe the picture: “Padlock icon” says nothing about the file.",
    wrong: (
      <p className="card inline">
        Salary review <Icon name="private" size="sm" label="Padlock icon" />
      </p>
    ),
  }),
  async play({ canvas }) {
    await expect(within(canvas.getByTestId("do")).getByRole("img")).toHaveAccessibleName("Private");
  },
};

export const IconOnlyButton: StoryObj = {
  ...doDont(iconOnlyButton, {
    do: "Name the action and its object: “Delete invoice 1042, button”.",
    dont: "Leave the name out. A screen reader says only “button”.",
    failsChecks: true,
    wrong: (
      <button className="button">
        <Icon name="delete" size="md" />
      </button>
    ),
  }),
  async play({ canvas }) {
    const [right, wrong] = canvas.getAllByRole("button");
    await expect(right).toHaveAccessibleName("Delete invoice 1042");
    await expect(wrong).not.toHaveAccessibleName();
  },
};

export const Toggle: StoryObj = {
  ...doDont(toggle, {
    do: "Set aria-pressed and the variant together, and keep the name. Try it.",
    dont: "Change the picture alone. It looks saved, and sounds as it did before.",
    wrong: (
      <button className="button" aria-label="Save for later">
        <Icon name="save" variant="active" size="md" />
      </button>
    ),
  }),
  async play({ canvas, userEvent }) {
    const button = canvas.getByRole("button", { pressed: false });
    const atRest = drawingOf(button);
    await userEvent.click(button);
    await expect(button).toHaveAttribute("aria-pressed", "true");
    await expect(drawingOf(button)).not.toBe(atRest);
  },
};
