// @vitest-environment jsdom
import { createIconSystem, Icon } from "@iconlayer/react";
import { iconMatchers, iconSerializer, identifyIcons } from "@iconlayer/react/testing";
import { Star, Trash } from "lucide-react";
import { renderToStaticMarkup as html } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { CONTROLS, SYSTEM } from "./controls.js";

expect.extend(iconMatchers);
expect.addSnapshotSerializer(iconSerializer);

function show(markup) {
  document.body.innerHTML = markup;
  return document.body.firstElementChild;
}

const system = createIconSystem({ icons: { delete: Trash, save: Star } });
const unidentified = html(<system.Icon name="delete" />);
identifyIcons();

test("an icon from before identifyIcons is an error, under .not too", () => {
  expect(() => expect(show(unidentified)).not.toShowIcon("save")).toThrow(/Call identifyIcons/);
  expect(show(html(<system.Icon name="delete" />))).toShowIcon("delete");
  expect(() => expect(null).not.toShowIcon("save")).toThrow(/needs a DOM element, and got null/);
});

test("a failure names what was wanted and what is shown", () => {
  const button = show(html(<button children={<system.Icon name="save" />} />));
  expect(button).toShowIcon("save", { variant: "default" });
  expect(button).not.toShowIcon("save", { variant: "active" });
  expect(() => expect(button).toShowIcon("delete", { variant: "active" })).toThrow(
    'Expected the element to show the icon "delete" in the variant "active", but it shows "save" in the variant "default".',
  );
  expect(() => expect(button).not.toShowIcon("save")).toThrow(/not to show the icon "save"/);
  expect(() => expect(show("<p></p>")).toShowIcon("save")).toThrow(/shows no icon/);
});

test("a snapshot has one line for an icon", () => {
  const icons = (
    <p>
      <system.Icon name="delete" variant="active" size="sm" label='Delete "all"' />
      <Icon icon={Star} weight="bold" color="red" />
    </p>
  );
  expect(show(html(icons))).toMatchInlineSnapshot(`
    <p>
      <Icon name="delete" variant="active" size="16" label="Delete \\"all\\"" />
      <Icon name="Star" weight="bold" size="1em" color="red" />
    </p>
  `);
});

test.each(CONTROLS)("in %s the variant is %s", (markup, variant) => {
  const { Icon } = createIconSystem({ ...SYSTEM, icons: { save: Star } });
  show(markup.replace("ICON", html(<Icon name="save" />)));
  expect(document.body).toShowIcon("save", { variant });
});

test("a missing sheet is no cause for a warning here", () => {
  vi.useFakeTimers();
  show(html(<Icon icon={Star} states={{ selected: "active" }} />));
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});
