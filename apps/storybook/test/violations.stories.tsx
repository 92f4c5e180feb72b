// Each story breaks one accessibility rule, and expect-violations.js requires it to fail for that
// reason. Without them, checks that had been switched off by accident would look like a pass.
import type { Meta, StoryObj } from "@storybook/react-vite";
import { Icon } from "../src/kit/icons";

export default { title: "Violations" } satisfies Meta;

export const UnnamedButton: StoryObj = {
  parameters: { violates: { light: "button-name", dark: "button-name" } },
  render: () => (
    // eslint-disable-next-line iconlayer/unnamed-control -- The check must find it.
    <button className="button">
      <Icon name="delete" />
    </button>
  ),
};

export const BlackText: StoryObj = {
  parameters: { violates: { dark: "color-contrast" } },
  render: () => <p style={{ color: "black" }}>Legible on a light page only</p>,
};
