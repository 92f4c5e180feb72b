import type { StorybookConfig } from "@storybook/react-vite";
import { fileURLToPath } from "node:url";
import remarkGfm from "remark-gfm";
import { mergeConfig } from "vite";
import { exampleSource } from "./example-source.ts";
import { perIconImports } from "./per-icon-imports.ts";

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: [
    "../src/**/*.mdx",
    "../src/**/*.stories.tsx",
    ...(process.env.VITEST ? ["../test/*.stories.tsx"] : []),
  ],
  addons: [
    {
      name: "@storybook/addon-docs",
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [remarkGfm] } } },
    },
    "@storybook/addon-a11y",
  ],
  staticDirs: [
    "./public",
    "../generated/sprite/public",
    ...["inter", "geist-mono"].map((font) => ({
      from: `../node_modules/@fontsource-variable/${font}/files/${font}-latin-wght-normal.woff2`,
      to: `/fonts/${font}.woff2`,
    })),
  ],
  core: { disableTelemetry: true, enableCrashReports: false, disableWhatsNewNotifications: true },
  features: { backgrounds: false, outline: false, sidebarOnboardingChecklist: false },
  docs: { defaultName: "Overview" },
  // scripts/write-props.js makes the tables, because docgen reads neither options nor "Default:".
  typescript: { reactDocgen: false },
  managerHead: (head) => `${head}<link rel="stylesheet" href="./fonts.css">`,
  previewHead: (head) =>
    `${head}<link rel="icon" href="./favicon.svg"><link rel="stylesheet" href="./fonts.css">`,
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: {
        alias: { "@/generated": fileURLToPath(new URL("../generated", import.meta.url)) },
      },
      plugins: [exampleSource(), perIconImports()],
      build: {
        chunkSizeWarningLimit: 2000,
        reportCompressedSize: false,
        // Everything here is client code, so a dropped "use client" is no news.
        rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
      },
    }),
};

export default config;
