import { defineIcon, Icon } from "@iconlayer/react";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { describe, expect, test } from "vitest";
import { SHEET, useSite } from "./support.js";

const Duotone = defineIcon({
  duotone: (
    <>
      <rect width={24} height={24} opacity={0.2} />
      <rect width={12} height={24} />
    </>
  ),
});
const icon = (props) => <Icon id="icon" icon={Duotone} size={24} {...props} />;

const RED = [255, 0, 0];
const KEEP = { forcedColorAdjust: "none" };
const USERS_SHEET = `
  .red { color: red }
  .brand, .forced-color-adjust-none { forced-color-adjust: none }
`;

// WebKit has no forced colours.
describe.each(ENGINES.filter((engine) => engine !== "webkit"))("forced colours in %s", (engine) => {
  const site = useSite(engine, { forcedColors: true });
  const show = (tree) => site.show(tree, { sheets: [SHEET, USERS_SHEET] });
  const primary = () => site.pixel("#icon", 6, 12);
  const secondary = () => site.pixel("#icon", 18, 12);

  test.runIf(engine === "chromium")("without the sheet an icon keeps its colour", async () => {
    await site.show(icon({ color: "red" }), { sheets: [] });
    expect(await primary()).toEqual(RED);
  });

  describe.each(["p", "a", "button"])("in a <%s>", (Parent) => {
    test.each([{ color: "red" }, { className: "red" }, { style: { color: "red" } }])(
      "%j gives way to the text's colour",
      async (props) => {
        await show(<Parent href="/">{icon(props)}</Parent>);
        const text = await site.computed(Parent, "color");
        expect(`rgb(${(await primary()).join(", ")})`).toBe(text);
      },
    );
  });

  test.each([
    ["its style", icon({ color: "red", style: KEEP })],
    ["a class", icon({ color: "red", className: "brand" })],
    ["its parent", <p className="brand">{icon({ color: "red" })}</p>],
  ])("an icon keeps its colour where %s opts out", async (_name, tree) => {
    await show(tree);
    expect(await primary()).toEqual(RED);
  });

  test("a badge and a slash have the text's colour, and their gaps the background's", async () => {
    await show(<p>{icon({ size: 96, badge: true, badgeColor: "red", slashed: true })}</p>);
    const at = async (x, y) => `rgb(${(await site.pixel("#icon", x, y)).join(", ")})`;
    const text = await site.computed("p", "color");
    expect([await at(78, 18), await at(72, 72)]).toEqual([text, text]);
    expect(await at(19, 29)).toBe(await at(78, 36));
    expect(await at(19, 29)).not.toBe(text);
  });

  const opaque = { color: "red", secondaryColor: "lime", secondaryOpacity: 1 };

  test("an opaque secondary layer is drawn as a default one, apart from the primary", async () => {
    await show(icon());
    const usual = await secondary();
    await show(icon(opaque));
    expect(await secondary()).toEqual(usual);
    expect(await secondary()).not.toEqual(await primary());
  });

  test.each([
    ["its style", icon({ ...opaque, style: KEEP })],
    ["Tailwind's class", icon({ ...opaque, className: "forced-color-adjust-none" })],
    ["its parent's style", <p style={KEEP}>{icon(opaque)}</p>],
  ])("a duotone keeps both colours where %s opts out", async (_name, tree) => {
    await show(tree);
    expect([await primary(), await secondary()]).toEqual([RED, [0, 255, 0]]);
  });
});
