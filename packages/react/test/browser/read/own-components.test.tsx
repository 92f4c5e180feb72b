// A team's own component draws through <Icon> as it does alone.
import { createContext, forwardRef, memo, useContext, useMemo, useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { defineIcon, Icon, IconProvider } from "../../../src/entries/index.js";
import { box, css, render, watchConsole } from "../../support/render.js";

const ring = <circle cx="12" cy="12" r="9" fill="none" stroke="currentColor" strokeWidth="2" />;
const classesOf = (svg) => [...svg.classList].sort();
const isRead = (component) => defineIcon(component).weights.regular[0] === "svg";

/** As tailwind-merge does, keeps the last class of each kind. */
const merge = (...lists) =>
  Object.values(Object.groupBy(lists.join(" ").split(" "), (name) => name.split("-")[0]))
    .map((kind) => kind.at(-1))
    .join(" ");

describe.each(
  Object.entries({
    "a default": ({ className = "h-6 w-6" }) => <svg className={className}>{ring}</svg>,
    "a default, with no props": ({ className = "h-6" } = {}) => <svg className={className} />,
    "a class under its props": (props) => <svg className="h-6 w-6" {...props} />,
    "a class that it adds to": ({ className = "" }) => <svg className={`spin ${className}`} />,
    "classes that it merges": ({ className }) => <svg className={merge("h-6 spin", className)} />,
  }),
)("a component with %s", (_, Own) => {
  test.each([undefined, "h-4 w-4", "red"])("has the same classes under %s", (className) => {
    const given = className && { className };
    const { all } = render(
      <>
        <Own {...given} />
        <Icon icon={Own} {...given} />
        <Icon icon={defineIcon({ regular: Own, fill: Own })} variant="active" {...given} />
      </>,
    );
    const [alone, ...through] = all().map(classesOf);
    expect(through).toEqual([alone, alone]);
  });
});

test("one that is given a class keeps its variants, and is asked once for each class", () => {
  const Own = vi.fn(({ className = "h-6" }) => <svg className={className}>{ring}</svg>);
  const { svg, rerender } = render(<Icon icon={Own} className="h-4" />);
  rerender(<Icon icon={Own} className="h-4" variant="emphasis" />);
  expect(css(svg().querySelector("circle")).strokeWidth).toBe("3px");
  expect(Own).toHaveBeenCalledTimes(2);
});

test("a provider's class joins a default one", () => {
  const Own = ({ className = "h-6" }) => <svg className={className} />;
  const { svg } = render(
    <IconProvider className="shrink-0">
      <Icon icon={Own} />
    </IconProvider>,
  );
  expect(classesOf(svg())).toEqual(["h-6", "shrink-0"]);
});

test("markup pasted from Lucide's website keeps its classes", () => {
  const Pasted = () => <svg className="lucide lucide-circle">{ring}</svg>;
  expect(classesOf(render(<Icon icon={Pasted} />).svg())).toEqual(["lucide", "lucide-circle"]);
});

test.each([
  { width: "24px", height: "24px" },
  { width: "24", height: 24 },
  { style: { width: "24px", height: 24 } },
])("%j without a viewBox is scaled", (size) => {
  const Own = () => (
    <svg {...size}>
      <rect width="24" height="24" />
    </svg>
  );
  expect(box(render(<Icon icon={Own} size={12} />).svg().firstChild)).toEqual([12, 12]);
});

test("a colour of its own stays, until the theme gives one", () => {
  const Own = () => <svg color="red">{ring}</svg>;
  const { all } = render([<Icon key="1" icon={Own} />, <Icon key="2" icon={Own} color="blue" />]);
  expect(all().map((svg) => css(svg).color)).toEqual(["rgb(255, 0, 0)", "rgb(0, 0, 255)"]);
});

const Radius = createContext(0);

const useFromContext = () => useContext(Radius);
const useAfterState = () => useState(0)[0] + useContext(Radius);
function useMemoized() {
  const radius = useContext(Radius);
  return useMemo(() => radius, [radius]);
}

test.each([
  ["a context", useFromContext],
  ["state and a context", useAfterState],
  ["a context behind useMemo", useMemoized],
])("a hook inside try/catch is not missed: %s", (_, useRadius) => {
  const messages = watchConsole();
  function Own(props) {
    let radius = 1;
    try {
      // eslint-disable-next-line react-hooks/rules-of-hooks -- as a hook with an optional provider is called
      radius = useRadius();
    } catch {
      // It keeps the fallback.
    }
    return (
      <svg {...props}>
        <circle r={Number(radius) || 1} />
      </svg>
    );
  }
  const under = (radius) => (
    <Radius.Provider value={radius}>
      <Icon icon={Own} />
    </Radius.Provider>
  );
  const { svg, rerender } = render(under(5));
  expect(svg().firstChild.getAttribute("r")).toBe("5");
  rerender(under(7));
  expect(svg().firstChild.getAttribute("r")).toBe("7");
  expect(messages).toEqual([]);
});

test("a component of Iconoir's size that draws from a context is not taken for Iconoir's", () => {
  const Own = () => (
    <svg width="1.5em" height="1.5em" viewBox="0 0 24 24">
      <circle r={Number(useContext(Radius))} />
    </svg>
  );
  expect(isRead(Own)).toBe(false);
});

test("defaultProps apply on each layer, the outer first", () => {
  const Inner = forwardRef(({ r, cx }, ref) => (
    <svg ref={ref}>
      <circle r={r} cx={cx} />
    </svg>
  ));
  Inner.defaultProps = { r: 1, cx: 2 };
  const Own = Object.assign(memo(Inner), { defaultProps: { r: 8 } });
  expect(isRead(Own)).toBe(true);
  expect(render(<Icon icon={Own} />).svg().innerHTML).toContain('<circle r="8" cx="2" ');
});

test("a component in an <svg> is not taken for Iconsax's shapes", () => {
  const Shape = ({ color }) => <circle fill={color} />;
  const Own = ({ color, ...props }) => (
    <svg {...props}>
      <Shape color={color} />
    </svg>
  );
  expect(isRead(Own)).toBe(false);
});

test("Iconify's data gets advice that works", () => {
  const messages = watchConsole();
  const data = { body: '<path d="M0 0h9v9z"/>', width: 24, height: 24 };
  expect(box(render(<Icon icon={data} size={20} />).svg())).toEqual([20, 20]);
  expect(messages).toEqual([expect.stringMatching(/fromIconify of @iconlayer\/svg/)]);
  expect(messages[0]).not.toContain("defineIcon");
  expect(() => defineIcon(data)).toThrow("fromIconify");
});
