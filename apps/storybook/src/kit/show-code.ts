import type { Parameters, StoryContext } from "@storybook/react-vite";
import { libraryOf, type Library } from "./library";

/** Parameters under which "Show code" and the Code panel give what `print` returns. */
export function showCode<Args>(print: (library: Library, args: Args) => string): Parameters {
  const transform = (_code: string, { globals, args }: StoryContext): string =>
    print(libraryOf(globals), args as Args);
  return { docs: { source: { type: "dynamic", language: "tsx", transform } } };
}
