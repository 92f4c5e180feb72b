import { createRef, StrictMode, version } from "react";
import { describe, expect, test } from "vitest";
import * as icons from "../../support/icons.js";
import { box, css, hydrate, render, watchConsole } from "../../support/render.js";
import { defineIcon, Icon, IconProvider, iconWeights } from "../../../src/entries/index.js";

const { PhosphorHeart, LucideHeart, LucideArrow, SolidHeart } = icons;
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

describe("stroke", () => {
  const PerShape = defineIcon(
    <path d="M2 2h20" fill="none" stroke="currentColor" strokeWidth={3} />,
  );

  test.each([[LucideHeart], [icons.TablerBell], [icons.HeroHeart], [PerShape]])(
    "an explicit width wins (%#)",
    (icon) => {
      const { svg } = render(<Icon icon={icon} weight="bold" strokeWidth={1.25} />);
      expect(css(svg().lastElementChild).strokeWidth).toBe("1.25px");
    },
  );

  test("a width does not outline a solid icon", () => {
    expect(
      css(render(<Icon icon={SolidHeart} strokeWidth={2} />).svg().firstChild).strokeWidth,
    ).toBe("0px");
  });

  test("instances with different strokes do not affect each other", () => {
    const { all } = render(
      <>
        <Icon icon={PerShape} nonScalingStroke strokeWidth={1} />
        <Icon icon={PerShape} />
      </>,
    );
    const seen = all().map(({ firstChild }) => [
      css(firstChild).vectorEffect,
      css(firstChild).strokeWidth,
    ]);
    expect(seen).toEqual([
      ["non-scaling-stroke", "1px"],
      ["none", "3px"],
    ]);
  });
});

describe("the duotone layer", () => {
  const layer = (props, style) => {
    const { svg } = render(
      <p style={style}>
        <Icon icon={PhosphorHeart} variant="featured" color="blue" {...props} />
      </p>,
    );
    expect(css(svg().lastChild).fill).toBe("rgb(0, 0, 255)");
    return [css(svg().firstChild).fill, css(svg().firstChild).opacity];
  };
  const variables = { "--icon-secondary-color": "lime", "--icon-secondary-opacity": 0.7 };

  test("is the icon's colour at 20%", () => expect(layer()).toEqual(["rgb(0, 0, 255)", "0.2"]));
  test("follows the CSS variables", () =>
    expect(layer({}, variables)).toEqual(["rgb(0, 255, 0)", "0.7"]));
  test("follows the props first", () =>
    expect(layer({ secondaryColor: "red", secondaryOpacity: 0 }, variables)).toEqual([RED, "0"]));
});

describe("direction", () => {
  const Back = defineIcon(LucideArrow, { directional: true });

  test("flips directional icons under rtl, and back under ltr or mirrored", () => {
    const { all } = render(
      <IconProvider dir="rtl">
        <Icon icon={Back} />
        <Icon icon={LucideArrow} />
        <Icon icon={Back} mirrored />
        <IconProvider dir="ltr">
          <Icon icon={Back} />
        </IconProvider>
      </IconProvider>,
    );
    expect(all().map((svg) => css(svg).scale)).toEqual(["-1 1", "none", "none", "none"]);
  });

  test("combines mirroring with rotation", () => {
    const { scale, rotate } = css(render(<Icon icon={LucideArrow} mirrored rotate={90} />).svg());
    expect([scale, rotate]).toEqual(["-1 1", "90deg"]);
  });
});

describe("ids", () => {
  const Painted = (props) => (
    <svg viewBox="0 0 4 4" id="Layer_1" {...props}>
      <linearGradient id="abc">
        <stop stopColor="#abc" />
      </linearGradient>
      <rect id="r" width="4" height="4" style={{ fill: "url('#abc')" }} stroke="url(#page-wide)">
        <animate id="pulse" attributeName="x" begin="0s;pulse.end+0.2s" />
      </rect>
      <use href="#r" fill="url(#abc)" />
    </svg>
  );

  test("are unique to the instance and survive hydration", () => {
    const messages = watchConsole();
    const { all, container, html } = hydrate(
      <>
        <Icon icon={Painted} />
        <Icon icon={Painted} />
      </>,
    );
    const ids = [...container.querySelectorAll("[id]")].map(({ id }) => id);
    expect(new Set(ids).size).toBe(6);
    expect(ids).toHaveLength(6);
    for (const svg of all()) {
      const [gradient, rect, use] = svg.children;
      expect(rect.style.fill).toBe(`url("#${gradient.id}")`);
      expect(use.getAttribute("fill")).toBe(`url(#${gradient.id})`);
      expect(use.getAttribute("href")).toBe(`#${rect.id}`);
      expect(rect.firstChild.getAttribute("begin")).toBe(`0s;${rect.firstChild.id}.end+0.2s`);
      expect(rect.getAttribute("stroke")).toBe("url(#page-wide)");
      expect(gradient.firstChild.getAttribute("stop-color")).toBe("#abc");
    }
    expect([container.innerHTML, messages]).toEqual([html, []]);
  });

  test("that a style sheet may name are left as they are", () => {
    const Styled = (props) => (
      <svg {...props}>
        <style>{"#dot{fill:red}"}</style>
        <circle id="dot" />
      </svg>
    );
    expect(css(render(<Icon icon={Styled} />).svg().lastChild).fill).toBe(RED);
  });
});

describe("bad input", () => {
  test.each([
    ["`icon` is undefined", { icon: undefined }],
    ['the string "heart"', { icon: "heart" }],
    ["not icon={<Heart />}", { icon: <LucideHeart /> }],
    ["defineIcon first", { icon: { regular: LucideHeart } }],
    ["format 2", { icon: { iconlayer: 2, weights: {} } }],
    ['named "constructor"', { name: "constructor" }],
  ])("warns once, with %j, and holds the space", (cause, props) => {
    const messages = watchConsole();
    const { all } = render(
      <>
        <Icon {...props} size={20} />
        <Icon {...props} size={20} />
      </>,
    );
    expect(all().map((svg) => [...box(svg), svg.children.length])).toEqual([
      [20, 20, 0],
      [20, 20, 0],
    ]);
    expect(messages).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    ["variant", "loud"],
    ["variant", "toString"],
    ["weight", "heavy"],
  ])("the %s %j draws regular", (prop, value) => {
    const messages = watchConsole();
    const wrong = <Icon icon={PhosphorHeart} {...{ [prop]: value }} />;
    const { all } = render(
      <>
        {wrong}
        {wrong}
        <PhosphorHeart />
      </>,
    );
    expect(outlines(all()[0])).toEqual(outlines(all()[2]));
    expect(messages).toEqual([expect.stringContaining(`Unknown ${prop} "${value}"`)]);
  });

  test.each([
    [5],
    [[]],
    [[null, {}]],
    [["svg", {}, null]],
    [["svg", {}, ["path", { fill: null }]]],
    [["svg", null]],
  ])("a damaged drawing, %j, holds the space", (regular) => {
    watchConsole();
    const { svg } = render(
      <Icon icon={{ iconlayer: 1, weights: { regular } }} variant="active" size={20} />,
    );
    expect(box(svg())).toEqual([20, 20]);
  });
});
