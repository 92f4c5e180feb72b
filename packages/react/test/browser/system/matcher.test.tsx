import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { createIconSystem } from "../../../src/entries/index.js";
import { iconMatchers } from "../../../src/entries/testing.js";
import "../../../styles.css";
import { LucideHeart } from "../../support/icons.js";
import { css, render } from "../../support/render.js";
import { CONTROLS, SYSTEM } from "../../testing/controls.js";

expect.extend(iconMatchers);

const { Icon } = createIconSystem({ ...SYSTEM, icons: { like: LucideHeart } });
const icon = renderToStaticMarkup(<Icon name="like" identify />);

test.each(CONTROLS)("in %s the matcher tells what the sheet shows: %s", (markup, variant) => {
  // Away from where the pointer rests.
  const { container } = render(
    <div
      style={{ margin: 100 }}
      dangerouslySetInnerHTML={{ __html: markup.replace("ICON", icon) }}
    />,
  );
  const groups = [...container.querySelectorAll("[data-iconlayer-state]")];
  const shown = groups.filter(
    (group) => css(group).display !== "none" && css(group).opacity !== "0",
  );
  expect(shown.map((group) => group.dataset.iconlayerState)).toEqual([variant]);
  expect(container).toShowIcon("like", { variant });
});
