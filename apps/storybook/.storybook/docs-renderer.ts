import type { DocsRenderer } from "@storybook/addon-docs";
import type { Renderer } from "storybook/internal/types";

/**
 * Storybook mounts a docs page afresh after each toolbar switch, which empties its examples and
 * loses the reader's place. The stories follow the toolbar by themselves, so this draws a page once.
 */
export async function createDocsRenderer(): Promise<DocsRenderer<Renderer>> {
  const { DocsRenderer } = await import("@storybook/addon-docs");
  const { render, unmount } = new DocsRenderer<Renderer>();
  let drawing: Promise<void> | undefined;
  // Storybook makes a new renderer for each page that it opens.
  return { unmount, render: (...page) => (drawing ??= render(...page)) };
}
