import { Bell } from "lucide-react";
import { createElement, useId } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { Icon, IconProvider } from "../entries/index.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
const Hooked = (props) => createElement("svg", { ...props, id: useId() });

/** Every style in the server HTML of an icon that is read, and of one that is rendered. */
function stylesOf(props, tokens) {
  const icons = [Bell, Hooked].map((icon) => createElement(Icon, { icon, ...props }));
  const html = renderToStaticMarkup(createElement(IconProvider, tokens, ...icons));
  return html.match(/ style="[^"]*"/g)?.join("") ?? "";
}

const SETTINGS = ["size", "color", "secondaryColor", "secondaryOpacity", "badgeColor"];
const TOO_MUCH = [
  ...["1rem;background:blue", "blue !important", "1rem}p{color:blue"],
  ...["blue/*", "calc(blue", "blue[", 'blue"', "blue'", "blue\\ "],
];

test.each(TOO_MUCH)("%s reaches no style, as a prop or as a token", (value) => {
  for (const setting of SETTINGS) expect(stylesOf({ [setting]: value })).not.toContain("blue");
  const tokens = { sizes: { odd: value }, colors: { odd: value } };
  expect(stylesOf({ size: "odd", color: "odd", secondaryColor: "odd" }, tokens)).not.toContain(
    "blue",
  );
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(`"${value}" is not one CSS value`));
});

test("nor does an angle that is more than one value", () => {
  expect(stylesOf({ rotate: "0deg;background:blue;rotate:0" })).not.toContain("blue");
});

test.each([
  ["size", "clamp(1rem, 2vw + 4px / 2, calc(2 * 1rem))"],
  ["size", "var(--größe-1\\.5, 1rem)"],
  ["secondaryColor", "color-mix(in oklch, #f00 20%, rgb(0 0 0 / 50%))"],
])("%s keeps %s", (setting, value) => {
  expect(stylesOf({ [setting]: value })).toContain(value);
});
