import { createRef, StrictMode, version } from "react";
import { describe, expect, test } from "vitest";
import * as icons from "../../support/icons.js";
import { box, css, hydrate, render, watchConsole } from "../../support/render.js";
import { Icon, iconWeights } from "../../../src/entries/index.js";

const { PhosphorHeart, LucideHeart } = icons;
const RED = "rgb(255, 0, 0)";
const outlines = (svg) => [...svg.querySelectorAll("path")].map((path) => path.getAttribute("d"));

test("runs under the React that the project names", () => {
  expect(version.split(".")[0]).toBe(REACT_MAJOR);
});

describe.each(Object.entries(icons))("%s", (_name, source) => {
  test("is 1em, hidden, and the colour of its text", () => {
    const { svg } = render(
      <p style={{ fontSize: 30, color: "red" }}>
        <Icon icon={source} />
      </p>,
    );
    const { fill, stroke } = css(svg().lastElementChild);
    expect(box(svg())).toEqual([30, 30]);
    expect([fill, stroke]).toContain(RED);
    expect(svg().getAttribute("aria-hidden")).toBe("true");
  });

  test("takes size and colour as attributes, and hands its <svg> to the ref", () => {
    const ref = createRef();
    const { svg } = render(<Icon icon={source} size="xl" color="red" ref={ref} data-test="a" />);
    const { fill, stroke } = css(svg().lastElementChild);
    expect(box(svg())).toEqual([32, 32]);
    expect([fill, stroke]).toContain(RED);
    expect(svg().getAttribute("style")).toBeNull();
    expect(svg().dataset.test).toBe("a");
    expect(ref.current).toBe(svg());
  });

  test("hydrates in silence in every variant", () => {
    const messages = watchConsole();
    const { html, errors, container } = hydrate(
      <StrictMode>
        {Object.keys(iconWeights).map((variant) => (
          <Icon key={variant} icon={source} variant={variant} title={variant} />
        ))}
      </StrictMode>,
    );
    expect([...messages, ...errors]).toEqual([]);
    expect(container.innerHTML).toBe(html);
  });
});

test.each(Object.entries(iconWeights))("the %s variant is Phosphor's %s", (variant, weight) => {
  const { all } = render(
    <>
      <Icon icon={PhosphorHeart} variant={variant} />
      <PhosphorHeart weight={weight} />
    </>,
  );
  expect(outlines(all()[0])).toEqual(outlines(all()[1]));
});

test("keeps its <svg> when the icon or the variant changes", () => {
  const { svg, rerender } = render(<Icon icon={PhosphorHeart} />);
  const first = svg();
  rerender(<Icon icon={LucideHeart} variant="active" />);
  expect(svg()).toBe(first);
  expect(first.getAttribute("viewBox")).toBe("0 0 24 24");
});

describe("size", () => {
  test.each([
    [0, 0],
    ["18", 18],
    ["18px", 18],
    ["2em", 20],
    ["2rem", 32],
    ["calc(4px * 3)", 12],
    ["var(--s)", 44],
  ])("%s is %d pixels", (size, pixels) => {
    const { svg } = render(
      <p style={{ fontSize: 10, "--s": "44px" }}>
        <Icon icon={LucideHeart} size={size} />
      </p>,
    );
    expect(box(svg())).toEqual([pixels, pixels]);
    expect(svg().hasAttribute("style")).toBe(/rem|\(/.test(size));
  });

  test("and colour lose to a utility class", () => {
    const { svg } = render(
      <>
        <style>{".big{width:50px;height:50px;color:red}"}</style>
        <Icon icon={LucideHeart} size={10} color="blue" className="big" />
      </>,
    );
    expect([...box(svg()), css(svg()).stroke]).toEqual([50, 50, RED]);
  });

  test("loses one side to a width attribute", () => {
    expect(box(render(<Icon icon={LucideHeart} size="2rem" width={10} />).svg())).toEqual([10, 32]);
  });
});
