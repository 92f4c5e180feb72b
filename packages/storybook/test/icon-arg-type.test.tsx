import { createIconSystem, Icon } from "@iconlayer/react";
import { expect, test } from "vitest";
import { iconArgType } from "../src/index.js";
import { options, radiusIn, render, system } from "./support.js";

// The manual's tests check what Storybook itself prints for each of these.
test("the control lists the names, without the aliases", () => {
  expect(iconArgType(system)).toEqual({
    control: { type: "select" },
    options: ["delete", "download", "arrow-left"],
  });
});

test("a prop that takes an element gets the system's Icon", () => {
  expect(radiusIn(render(iconArgType(system, "element").mapping.download))).toBe(2);
});

test("a prop that takes an icon gets it with all its weights, named as in the map", () => {
  const Plain = (props) => (
    <svg {...props}>
      <circle r="9" />
    </svg>
  );
  const icons = { ...options.icons, plain: Plain };
  const { mapping } = iconArgType(createIconSystem({ icons }), { icons });
  expect(radiusIn(render(<Icon icon={mapping.delete} variant="active" />))).toBe(1.5);
  expect(radiusIn(render(<Icon icon={mapping.plain} />))).toBe(9);
  expect(radiusIn(render(<mapping.plain />))).toBe(9);
  expect([mapping.delete, mapping["arrow-left"]].map(String)).toEqual([
    "icons.delete",
    'icons["arrow-left"]',
  ]);
});

test.each([undefined, { Icon: system.Icon }, options])(
  "a wrong system says what is needed (%#)",
  (wrong) => {
    expect(() => iconArgType(wrong)).toThrow("all of what createIconSystem returned");
  },
);

test.each(["component", options.icons, {}, null])("a wrong kind of prop does too (%#)", (takes) => {
  expect(() => iconArgType(system, takes)).toThrow("iconArgType(system, { icons })");
});
