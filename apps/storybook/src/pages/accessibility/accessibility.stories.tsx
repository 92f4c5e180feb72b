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
    do: "Let the text speak.",
    dont: "Repeat the text in a label. It is read out twice.",
    spoken: true,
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
    do: "Label it with what it tells the reader.",
    dont: "Describe the picture. That says nothing about the file.",
    spoken: true,
    wrong: (
      <p className="card inline">
        Salary review <Icon name="private" size="sm" label="Padlock icon" />
      </p>
    ),
  }),
  async play({ canvas }) {
    await expect(within(canvas.getByTestId("do")).getByRole("img")).toHaveAccessibleName("Private");
    await canvas.findByText("Private, image");
  },
};

export const IconOnlyButton: StoryObj = {
  ...doDont(iconOnlyButton, {
    do: "Name the action and its object.",
    dont: "Leave the name out. Nobody can tell what the button does.",
    failsChecks: true,
    spoken: true,
    wrong: (
      // eslint-disable-next-line iconlayer/unnamed-control -- It shows the fault.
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
    spoken: true,
    wrong: (
      <button className="button" aria-label="Save for later">
        <Icon name="save" variant="active" size="md" />
      </button>
    ),
  }),
  async play({ canvas, userEvent }) {
    const button = canvas.getByRole("button", { pressed: false });
    const atRest = drawingOf(button);
    await canvas.findByText("Save for later, toggle button, off");
    await userEvent.click(button);
    await canvas.findByText("Save for later, toggle button, on");
    await expect(drawingOf(button)).not.toBe(atRest);
  },
};
