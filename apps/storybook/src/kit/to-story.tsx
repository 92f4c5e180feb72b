import type { Parameters } from "@storybook/react-vite";
import type { ComponentType, ReactElement } from "react";
import { printExample, type ExampleSource } from "./print-example";
import { showCode } from "./show-code";

export interface ExampleStory {
  render(): ReactElement;
  parameters: Parameters;
}

export function toStory(Example: ComponentType, source: ExampleSource): ExampleStory {
  return {
    render: () => <Example />,
    parameters: {
      ...showCode(({ library }) => printExample(source, library)),
      controls: { disable: true },
    },
  };
}
