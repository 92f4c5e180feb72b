import { Icon, IconProvider, type IconProviderProps } from "@iconlayer/react";
import { printProps } from "@iconlayer/storybook/internal";
import type { Meta, StoryObj } from "@storybook/react-vite";
import { libraries } from "@/generated/libraries";
import { libraryOf } from "../../kit/library";
import { printExample } from "../../kit/print-example";
import { printComponent } from "../../kit/print-component";
import { argTypesOf } from "../../kit/props-of";
import { showCode } from "../../kit/show-code";
import { SHARED_CONTROLS } from "./shared-controls";

const NAMES = ["back", "home", "message", "favorite", "send"] as const;

export default {
  title: "Components/IconProvider",
  argTypes: argTypesOf("IconProviderProps", {
    ...SHARED_CONTROLS,
    dir: {},
    variants: { control: "object" },
    sizes: { control: "object" },
    colors: { control: "object" },
    attr: { control: "object" },
  }),
} satisfies Meta;

export const Playground: StoryObj<IconProviderProps> = {
  args: { variant: "featured", size: "xl" },
  render: (props, { globals }) => (
    <IconProvider {...props}>
      <div className="row wide centered pinned">
        {NAMES.map((name) => (
          <Icon key={name} icon={libraries[libraryOf(globals)][name]} />
        ))}
      </div>
    </IconProvider>
  ),
  parameters: showCode<IconProviderProps>((library, props) => {
    const icons = NAMES.map((name) => `  <Icon name="${name}" />`);
    const body = printComponent(
      [],
      [`<IconProvider${printProps(props)}>`, ...icons, "</IconProvider>"],
    );
    const system = ["Icon", "IconProvider"];
    return printExample(
      { imports: [], layer: [], system, strings: [...NAMES], body: body.trim() },
      library,
    );
  }),
};
