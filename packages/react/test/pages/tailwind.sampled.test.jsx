import { fileURLToPath } from "node:url";
import { Icon, IconProvider } from "@iconlayer/react";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { compile, optimize } from "@tailwindcss/node";
import postcss from "postcss";
import { renderToStaticMarkup } from "react-dom/server";
import tailwind3 from "tailwindcss-3";
import { beforeAll, describe, expect, test } from "vitest";
import { Corner, FLIPPED, SHEET, useSite } from "./support.js";

const corner = (props) => <Icon icon={Corner} size={24} {...props} />;

const FLIPS = {
  mirrored: (className) => corner({ mirrored: true, className }),
  provider: (className) => (
    <IconProvider dir="rtl">{corner({ directional: true, className })}</IconProvider>
  ),
  page: (className) => <div dir="rtl">{corner({ directional: true, className })}</div>,
};

/** Where the flipped bar is under each class. The spin is stopped a quarter of the way round. */
const UNDER_CLASS = {
  block: FLIPPED,
  "scale-150": [18, -6, 12, 6],
  "rotate-90": [20, 16, 4, 8],
  "animate-spin": [20, 16, 4, 8],
};

const CASES = {
  hidden: corner({ className: "hidden" }),
  overrides: corner({ className: "inline align-top shrink size-4 text-[#00f]", color: "red" }),
  plain: corner(),
  rotated: corner({ rotate: 90, className: "rotate-90 scale-150" }),
};
for (const [flip, render] of Object.entries(FLIPS)) {
  for (const className of Object.keys(UNDER_CLASS))
    CASES[`${flip}-${className}`] = render(className);
}

const HTML = renderToStaticMarkup(
  Object.entries(CASES).map(([id, tree]) => (
    <div key={id} id={id} style={{ width: 24, margin: 8 }}>
      {tree}
    </div>
  )),
);

const DIRECTIVES = "@tailwind base; @tailwind components; @tailwind utilities;";
const IMPORT = '@import "tailwindcss";';
const OURS = '@import "../../styles.css";';

async function build3(source) {
  const plugin = tailwind3({ content: [{ raw: HTML }] });
  const result = await postcss([plugin]).process(source, { from: undefined });
  expect(result.warnings()).toEqual([]);
  return result.css;
}

async function build4(source) {
  const base = fileURLToPath(new URL(".", import.meta.url));
  const compiler = await compile(source, { base, onDependency() {} });
  return optimize(compiler.build(HTML.split(/[\s"]/)), { minify: true }).code;
}

// A bundler passes every sheet through Tailwind 3, also one without its directives.
const SETUPS = {
  "3, ours before": () => [build3(SHEET), build3(DIRECTIVES)],
  "3, ours after": () => [build3(DIRECTIVES), build3(SHEET)],
  "3, ours imported first": () => [build3(SHEET + DIRECTIVES)],
  "3, ours imported last": () => [build3(DIRECTIVES + SHEET)],
  "4, ours before": () => [SHEET, build4(IMPORT)],
  "4, ours after": () => [build4(IMPORT), SHEET],
  "4, ours imported first": () => [build4(OURS + IMPORT)],
  "4, ours imported last": () => [build4(IMPORT + OURS)],
};

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);

  describe.each(Object.keys(SETUPS))("Tailwind %s", (setup) => {
    beforeAll(async () => {
      await site.show(HTML, { sheets: await Promise.all(SETUPS[setup]()) });
      await site.page.evaluate(() => {
        for (const spin of document.getAnimations()) {
          spin.pause();
          spin.currentTime = 250;
        }
      });
    });

    test("utilities win, and the sheet holds where they are silent", async () => {
      const read = (id, ...names) =>
        Promise.all(names.map((name) => site.computed(`#${id} svg`, name)));
      expect(await read("hidden", "display")).toEqual(["none"]);
      expect(
        await read("overrides", "display", "verticalAlign", "flexShrink", "width", "fill"),
      ).toEqual(["inline", "top", "1", "16px", "rgb(0, 0, 255)"]);
      expect(await read("plain", "flexShrink")).toEqual(["0"]);
    });

    test.each(Object.keys(FLIPS))(
      "a flip by %s combines with scale, rotation and spin",
      async (flip) => {
        for (const [className, expected] of Object.entries(UNDER_CLASS)) {
          expect(await site.place(`#${flip}-${className}`), className).toEqual(expected);
        }
      },
    );

    test("`rotate` adds to a class's rotation and scale", async () => {
      expect(await site.place("#rotated")).toEqual([18, 24, 12, 6]);
    });
  });

  test("loading first leaves Tailwind 4's own layers in their order", async () => {
    const theirs = await build4(`${IMPORT} @layer base { :root { --spacing: 10px } }`);
    await site.show(HTML, { sheets: [SHEET, theirs] });
    expect(await site.computed("#overrides svg", "width")).toBe("40px");
  });
});
