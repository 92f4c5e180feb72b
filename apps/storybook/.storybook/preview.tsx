import "@iconlayer/react/styles.css";
import "../src/styles/index.css";
import { IconProvider } from "@iconlayer/react";
import type { Decorator, Preview } from "@storybook/react-vite";
import { configure } from "storybook/test";
import { libraries } from "@/generated/libraries";
import { libraryOf, libraryTitles } from "../src/kit/library";
import { ThemedDocs } from "./themed-docs.tsx";

// Play functions wait for chunks and files, which is slow on a busy CI machine.
configure({ asyncUtilTimeout: 30_000 });

/** The library switch is the product's own feature: a provider swaps the icon behind each name. */
const withToolbar: Decorator = (Story, { globals, parameters }) => {
  document.documentElement.dataset.theme = globals.theme;
  return (
    <div className="story" dir={globals.direction}>
      <IconProvider
        dir={globals.direction}
        icons={parameters.ownNames ? undefined : libraries[libraryOf(globals)]}
      >
        <Story />
      </IconProvider>
    </div>
  );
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
  decorators: [withToolbar],
  initialGlobals: { theme: "light", direction: "ltr", library: "phosphor" },
  globalTypes: {
    theme: switchOf("Theme", "contrast", { light: "Light", dark: "Dark" }),
    direction: switchOf("Direction", "transfer", { ltr: "Left to right", rtl: "Right to left" }),
    library: switchOf("Icon library", "category", libraryTitles),
  },
  parameters: {
    a11y: { test: "error" },
    docs: { container: ThemedDocs, codePanel: true },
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
            "Size",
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
