import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, within } from "storybook/test";
import { copiedBy } from "../../kit/copied-by";
import { colorOf, stateOf, widthOf } from "../../kit/drawing-of";
import { toolbarOf } from "../../kit/library";
import { showCode } from "../../kit/show-code";
import { printLevels, START } from "./levels";
import { ThemePlayground } from "./theme-playground";

export default { title: "Theming/Theme playground", tags: ["!dev"] } satisfies Meta;

export const Playground: StoryObj = {
  render: (_args, { globals }) => <ThemePlayground library={toolbarOf(globals).library} />,
  parameters: showCode(({ library }) => printLevels(START, library)),
  async play({ canvas, userEvent, step }) {
    const icon = () => within(canvas.getByRole("group", { name: "Props" })).getByRole("button");
    const outcome = (setting: string) =>
      canvas.getByTestId(setting).innerText.split(/\n+/).slice(1);
    const set = (name: string, setting: string, value: string) =>
      userEvent.selectOptions(
        within(canvas.getByRole("group", { name })).getByLabelText(setting),
        value,
      );

    await step("the nearest level wins each value", async () => {
      await expect(outcome("weight")).toEqual(["fill", "Props"]);
      await expect(outcome("size")).toEqual(["64", "Nested provider"]);
      await expect(outcome("color")).toEqual(["royalblue", "Outer provider"]);
      await expect(outcome("mirrored")).toEqual(["false", "Library default"]);
      await expect([widthOf(icon()), colorOf(icon())]).toEqual([64, "rgb(65, 105, 225)"]);
    });

    await step("an unset value gives way, and false does not", async () => {
      await set("Nested provider", "size", "not set");
      await expect(outcome("size")).toEqual(["48", "Outer provider"]);
      await expect(widthOf(icon())).toBe(48);
      await set("Outer provider", "mirrored", "true");
      await set("Props", "mirrored", "false");
      await expect(outcome("mirrored")).toEqual(["false", "Props"]);
    });

    await step("a nearer variant beats a weight, and on one level the weight wins", async () => {
      await set("Nested provider", "weight", "thin");
      await expect(outcome("weight")).toEqual(["fill", "Props"]);
      await set("Props", "variant", "not set");
      await expect(outcome("weight")).toEqual(["thin", "Nested provider"]);
    });

    await step("a nearer variant drops the states, and its own level's count", async () => {
      await userEvent.click(icon());
      await expect([...outcome("states"), stateOf(icon())]).toEqual([
        "none",
        "Nested provider",
        "rest",
      ]);
      await set("Props", "states", "selected: active");
      await expect([...outcome("states"), stateOf(icon())]).toEqual([
        "active",
        "Props",
        "selected",
      ]);
      await expect(outcome("weight")).toEqual(["fill", "Props, while selected"]);
    });

    await step("reset drops the outer provider, and the code follows", async () => {
      await userEvent.click(canvas.getByRole("checkbox"));
      await expect(outcome("color")).toEqual(["currentColor", "Library default"]);
      const copy = canvas.getByRole("button", { name: "Copy Code" });
      await expect(await copiedBy(() => userEvent.click(copy))).toContain(
        '<IconProvider variant="featured" weight="thin" reset>',
      );
    });
  },
};
