import "@iconlayer/react/styles.css";
import "../src/styles/index.css";
import type { Decorator, Preview } from "@storybook/react-vite";
import { emitTransformCode, useEffect } from "storybook/preview-api";
import { configure } from "storybook/test";
import { libraryTitles, toolbarOf } from "../src/kit/library";
import { Stage } from "../src/kit/stage";
import { createDocsRenderer } from "./docs-renderer.ts";
import { ThemedDocs } from "./themed-docs.tsx";

// Play functions wait for chunks and files, which is slow on a busy CI machine.
configure({ asyncUtilTimeout: 30_000 });

const withToolbar: Decorator = (Story, { globals, parameters }) => {
  document.documentElement.dataset.theme = globals.theme;
  return (
    <Stage {...toolbarOf(globals)} ownNames={parameters.ownNames}>
      <Story />
    </Stage>
  );
};

/** Storybook prints a story's code again when its JSX changes. `showCode` also follows the toolbar. */
const WithCurrentCode: Decorator = (Story, context) => {
  useEffect(() => {
    if (context.parameters.docs?.source?.transform) void emitTransformCode("replaced", context);
  });
  return <Story />;
};

const switchOf = <Icon extends string>(
  description: string,
  icon: Icon,
  titles: Record<string, string>,
) => ({
  description,
  toolbar: {
    icon,
    dynamicTitle: true,
    items: Object.entries(titles).map(([value, title]) => ({ value, title })),
  },
});

const preview: Preview = {
  decorators: [withToolbar, WithCurrentCode],
  initialGlobals: { theme: "light", direction: "ltr", library: "phosphor" },
  globalTypes: {
    theme: switchOf("Theme", "contrast", { light: "Light", dark: "Dark" }),
    direction: switchOf("Direction", "transfer", { ltr: "Left to right", rtl: "Right to left" }),
    library: switchOf("Icon library", "category", libraryTitles),
  },
  parameters: {
    a11y: { test: "error" },
    docs: { container: ThemedDocs, renderer: createDocsRenderer, codePanel: true },
    options: {
      storySort: {
        order: [
          "Introduction",
          "Find an icon",
          "Patterns",
          "Conventions",
          [
            "Variants",
            "States",
            "Badge, slash and spin",
            "Size",
            "Optical size",
            "Colour",
            "Accessibility",
            "Right to left",
            "Mixing libraries",
            "Naming",
          ],
          "Theming",
          ["Nested providers", "Theme playground", "Duotone playground"],
          "Guides",
          [
            "Libraries",
            "Building a system",
            "Documenting a system",
            "Testing",
            "Server Components",
            "Your own icons",
            "Sprites",
            "Loading at run time",
          ],
          "Components",
          ["Icon", "IconProvider"],
        ],
      },
    },
  },
};

export default preview;
