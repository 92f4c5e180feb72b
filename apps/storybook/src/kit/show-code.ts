import type { Parameters, StoryContext } from "@storybook/react-vite";
import { toolbarOf, type Toolbar } from "./library";

/** Parameters under which "Show code" and the Code panel give what `print` returns. */
export function showCode<Args>(print: (toolbar: Toolbar, args: Args) => string): Parameters {
  const transform = (_code: string, { globals, args }: StoryContext): string =>
    print(toolbarOf(globals), args as Args);
  // The type "code" keeps Storybook from working out a snippet of its own, which would be thrown away.
  return { docs: { source: { type: "code", language: "tsx", transform } } };
}
