import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState } from "react";
import { expect, fn, waitFor } from "storybook/test";
import { doDont } from "../../kit/do-dont";
import { drawingOf, iconsIn, stateOf } from "../../kit/drawing-of";
import { Icon, IconProvider } from "../../kit/icons";
import controls from "./examples/controls.tsx?example";
import disabled from "./examples/disabled.tsx?example";
import fade from "./examples/fade.tsx?example";
import nearestControl from "./examples/nearest-control.tsx?example";
import optOut from "./examples/opt-out.tsx?example";

export default { title: "Conventions/States", tags: ["!dev"] } satisfies Meta;

export const Controls: StoryObj = {
  ...controls,
  async play({ canvas, userEvent }) {
    const save = canvas.getByRole("button", { name: "Save" });
    const label = canvas.getByText("Notify me");
    const filled = drawingOf(save);
    await expect([save, label].map(stateOf)).toEqual(["selected", "rest"]);
    await userEvent.click(save);
    await userEvent.click(label);
    await expect(stateOf(label)).toBe("selected");
    await expect(drawingOf(save)).not.toBe(filled);
  },
};

export const NearestControl: StoryObj = {
  ...nearestControl,
  async play({ canvas, canvasElement, userEvent }) {
    await expect(iconsIn(canvasElement).map(stateOf)).toEqual(["selected", "rest", "rest", "rest"]);
    await userEvent.click(canvas.getByRole("button", { name: "Contracts" }));
    await expect(iconsIn(canvasElement).map(stateOf)).toEqual(["rest", "rest", "selected", "rest"]);
  },
};

export const Disabled: StoryObj = {
  ...disabled,
  async play({ canvas, userEvent }) {
    await expect(stateOf(canvas.getByRole("button"))).toBe("disabled");
    await userEvent.click(canvas.getByRole("checkbox"));
    await expect(stateOf(canvas.getByRole("button"))).not.toBe("disabled");
  },
};

export const Fade: StoryObj = {
  ...fade,
  async play({ canvas, userEvent }) {
    const button = canvas.getByRole("button");
    const onFade = fn();
    iconsIn(button)[0]!.addEventListener("transitionrun", onFade);
    await userEvent.click(button);
    await waitFor(() => expect(onFade).toHaveBeenCalled());
  },
};

function FillsEveryIcon() {
  const [isOn, setIsOn] = useState(true);
  return (
    <IconProvider size="md" states={{ selected: "active" }}>
      <button className="button" aria-pressed={isOn} onClick={() => setIsOn(!isOn)}>
        <Icon name="inbox" /> Inbox <Icon name="next" size="sm" />
      </button>
    </IconProvider>
  );
}

export const OptOut: StoryObj = {
  ...doDont(optOut, {
    do: "Fill the icon that names the control, and switch the state off for the others.",
    dont: "Fill every icon in it. A filled arrow reads as another icon, not as selected.",
    wrong: <FillsEveryIcon />,
  }),
  async play({ canvas, userEvent }) {
    const icons = iconsIn(canvas.getAllByRole("button")[0]!);
    await expect(icons.map(stateOf)).toEqual(["selected", "rest"]);
    await userEvent.click(canvas.getAllByRole("button")[0]!);
    await expect(icons.map(stateOf)).toEqual(["rest", "rest"]);
  },
};
