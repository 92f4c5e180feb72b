import type {} from "expect";
import { ICON, isElement, readShown, type Shown } from "./read-shown.js";

export interface ShowIconOptions {
  /** The variant that must be shown. Default: any. */
  variant?: string | undefined;
}

interface IconAssertions<Result> {
  /** The element is, or holds, an icon of this name. It needs `identifyIcons()`. */
  toShowIcon(name: string, options?: ShowIconOptions): Result;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- these must repeat the runners' own declarations */
declare global {
  // Vitest's assertions extend these too.
  namespace jest {
    interface Matchers<R, T = {}> extends IconAssertions<R> {}
  }
}

// For `@jest/globals`.
declare module "expect" {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends IconAssertions<R> {}
}
/* eslint-enable */

function describe({ name, variant, weight }: Partial<Shown>): string {
  const look =
    (variant && ` in the variant "${variant}"`) || (weight && ` in the weight "${weight}"`);
  return `${name ? `"${name}"` : "an icon with no name"}${look ?? ""}`;
}

function iconsIn(element: unknown): Shown[] {
  if (!isElement(element)) {
    throw new TypeError(`toShowIcon needs a DOM element, and got ${String(element)}.`);
  }
  const icons = element.matches(ICON) ? [element] : [...element.querySelectorAll(ICON)];
  const shown = icons.map(readShown).filter(({ variant, weight }) => variant ?? weight);
  // A failure would make `.not.toShowIcon` pass, whatever is drawn.
  if (icons.length > 0 && shown.length === 0) {
    throw new Error(
      "toShowIcon cannot tell which icons these are. Call identifyIcons() of @iconlayer/react/testing before they are rendered.",
    );
  }
  return shown;
}

/** For `expect.extend`, in Vitest or Jest. */
export const iconMatchers = {
  toShowIcon(
    element: unknown,
    name: string,
    { variant }: ShowIconOptions = {},
  ): { pass: boolean; message(): string } {
    const shown = iconsIn(element);
    const pass = shown.some((icon) => icon.name === name && (!variant || icon.variant === variant));
    const wanted = `${pass ? "not " : ""}to show the icon ${describe({ name, variant })}`;
    const found = shown.map(describe).join(", ") || "no icon";
    return { pass, message: () => `Expected the element ${wanted}, but it shows ${found}.` };
  },
};
