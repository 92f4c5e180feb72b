import { describe, expect, test } from "vitest";
import * as icons from "../../support/icons.js";
import { render } from "../../support/render.js";
import { Icon, IconProvider } from "../../../src/entries/index.js";

const { LucideHeart } = icons;

describe("accessibility", () => {
  const hiding = { "aria-hidden": true, role: "presentation" };

  test.each(["label", "alt", "title", "aria-label", "aria-labelledby"])(
    "%s exposes the icon",
    (prop) => {
      const { svg } = render(
        <IconProvider attr={hiding}>
          <Icon icon={icons.HeroHeart} {...{ [prop]: "Liked" }} />
        </IconProvider>,
      );
      expect([svg().role, svg().ariaHidden]).toEqual(["img", null]);
      expect(svg().ariaLabel ?? svg().getAttribute("aria-labelledby") ?? svg().textContent).toBe(
        "Liked",
      );
    },
  );

  test("an empty label leaves it hidden, whatever a provider says", () => {
    const { svg } = render(
      <IconProvider attr={{ "aria-hidden": false }}>
        <Icon icon={LucideHeart} label="" />
      </IconProvider>,
    );
    expect([svg().role, svg().ariaHidden]).toEqual([null, "true"]);
  });

  test("a file's own title neither exposes the icon nor beats its label", () => {
    const regular = ["svg", { "aria-labelledby": "\x01t" }, ["title", { id: "\x01t" }, "Layer 1"]];
    const icon = { iconlayer: 1, weights: { regular } };
    const { all } = render(
      <>
        <Icon icon={icon} />
        <Icon icon={icon} label="Like" />
      </>,
    );
    expect(all()[0].ariaHidden).toBe("true");
    expect([all()[1].ariaLabel, all()[1].getAttribute("aria-labelledby")]).toEqual(["Like", null]);
  });

  test("the icon's own role and aria-hidden are kept", () => {
    const { all } = render(
      <>
        <Icon icon={LucideHeart} label="Like" role="button" />
        <Icon icon={LucideHeart} title="Tip" aria-hidden />
      </>,
    );
    expect([all()[0].role, all()[1].ariaHidden]).toEqual(["button", "true"]);
  });

  test("a title is text, and children are drawn under the icon", () => {
    const { svg } = render(
      <Icon icon={LucideHeart} title="<b>&">
        <rect />
      </Icon>,
    );
    expect([...svg().children].map((child) => child.tagName)).toEqual(["title", "rect", "path"]);
    expect(svg().textContent).toBe("<b>&");
  });
});
