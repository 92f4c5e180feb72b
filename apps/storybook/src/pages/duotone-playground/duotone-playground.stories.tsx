import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fireEvent } from "storybook/test";
import { colorOf } from "../../kit/drawing-of";
import { toolbarOf } from "../../kit/library";
import { showCode } from "../../kit/show-code";
import { DuotonePlayground } from "./duotone-playground";
import { PRESETS, printTones } from "./tones";
import fromCss from "./examples/from-css.tsx?example";

export default { title: "Theming/Duotone playground", tags: ["!dev"] } satisfies Meta;

function secondToneOf(element: Element): string[] {
  const { color, opacity } = getComputedStyle(element.querySelector("svg [opacity]")!);
  return [color, opacity];
}

export const Playground: StoryObj = {
  render: (_args, { globals }) => <DuotonePlayground library={toolbarOf(globals).library} />,
  parameters: showCode(({ library }) => printTones(PRESETS.Sunrise, library)),
  async play({ canvas, userEvent }) {
    const sheet = canvas.getByTestId("sheet");
    await userEvent.click(canvas.getByRole("button", { name: "Berry" }));
    await expect(colorOf(sheet)).toBe("rgb(214, 51, 108)");

    const values = { Outline: "#000080", "Second tone": "#ff0000", Opacity: "0.75" };
    for (const [label, value] of Object.entries(values)) {
      await fireEvent.change(canvas.getByLabelText(label), { target: { value } });
    }
    await expect(colorOf(sheet)).toBe("rgb(0, 0, 128)");
    await expect(secondToneOf(sheet)).toEqual(["rgb(255, 0, 0)", "0.75"]);
    await expect(canvas.getByTestId("Props")).toHaveTextContent("secondaryOpacity={0.75}");
    await expect(canvas.getByTestId("CSS")).toHaveTextContent("--icon-secondary-color: #ff0000");
  },
};

export const FromCss: StoryObj = {
  ...fromCss,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button"));
    await expect(secondToneOf(canvas.getByRole("button"))).toEqual(["rgb(255, 215, 0)", "0.8"]);
  },
};
