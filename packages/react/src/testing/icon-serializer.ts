import { ICON, isElement, readShown } from "./read-shown.js";

/** For `expect.addSnapshotSerializer`. It prints an icon as one line, without its drawing. */
export const iconSerializer = {
  test: (value: unknown): boolean => isElement(value) && value.matches(ICON),
  serialize(icon: Element): string {
    const told = {
      ...readShown(icon),
      size: (icon as SVGElement).style.width || icon.getAttribute("width"),
      color: icon.getAttribute("color"),
      label: icon.getAttribute("aria-label") ?? icon.querySelector("title")?.textContent,
      class: icon.getAttribute("class"),
    };
    const attributes = Object.entries(told).flatMap(([key, value]) =>
      value ? `${key}=${JSON.stringify(value)}` : [],
    );
    return ["<Icon", ...attributes, "/>"].join(" ");
  },
};
