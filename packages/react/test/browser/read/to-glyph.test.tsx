import IconBase from "@phosphor-icons/react/dist/lib/IconBase";
import React, { act, Component, createContext, createRef, forwardRef, lazy, memo } from "react";
import { useContext, useEffect, useRef, useState } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { LucideHeart, PhosphorHeart, SolidHeart } from "../../support/icons.js";
import { box, css, hydrate, render, watchConsole } from "../../support/render.js";
import { defineIcon, Icon, IconProvider } from "../../../src/entries/index.js";

const Dot = (props) => (
  <svg viewBox="0 0 4 4" fill="currentColor" {...props}>
    <circle r="2" />
  </svg>
);
const Radius = createContext(1);
const WithHooks = forwardRef(function WithHooks(props, ref) {
  const [grown, grow] = useState(0);
  const r = useContext(Radius) + grown;
  return (
    <svg fill="currentColor" {...props} ref={ref}>
      <circle r={r} onClick={() => grow(1)} />
    </svg>
  );
});
class Classic extends Component {
  render() {
    return <Dot {...this.props} />;
  }
}
const later = (component) => lazy(async () => ({ default: component }));

const kinds = {
  function: Dot,
  memo: memo(Dot),
  "memo of a library icon": memo(PhosphorHeart),
  forwardRef: forwardRef((props, ref) => (
    <svg fill="currentColor" {...props} ref={ref}>
      <circle r="2" />
    </svg>
  )),
  hooks: WithHooks,
  "memo with hooks": memo(WithHooks),
  class: Classic,
  lazy: later(Dot),
  "lazy react-icons": later(SolidHeart),
  "wrapper of Phosphor": (props) => <PhosphorHeart {...props} weight="bold" />,
  "wrapper of react-icons": (props) => <SolidHeart {...props} />,
  "ignores its props": () => (
    <svg viewBox="0 0 4 4" width="99" fill="currentColor">
      <circle r="2" />
    </svg>
  ),
  "paints with its props": ({ color = "black", size = 99 }) => (
    <svg style={{ width: size, height: size }}>
      <circle fill={color} />
    </svg>
  ),
};

test.each(Object.entries(kinds))("themes and names a component: %s", async (_kind, source) => {
  const messages = watchConsole();
  const { svg } = render(
    <IconProvider size="lg" color="red" className="outer">
      <Icon icon={source} variant="default" title="Dot" />
    </IconProvider>,
  );
  await act(async () => {});
  expect(box(svg())).toEqual([24, 24]);
  expect(css(svg().lastElementChild).fill).toBe("rgb(255, 0, 0)");
  expect([svg().role, svg().ariaHidden, svg().ariaLabel ?? svg().textContent]).toEqual([
    "img",
    null,
    "Dot",
  ]);
  expect(svg().classList).toContain("outer");
  expect(messages).toEqual([]);
});

test("swaps any kind for any other between renders", async () => {
  const messages = watchConsole();
  const { svg, rerender } = render(null);
  for (const first of Object.values(kinds)) {
    for (const source of [first, WithHooks, first, LucideHeart]) {
      rerender(<Icon icon={source} size={20} />);
      await act(async () => {});
      expect(box(svg())).toEqual([20, 20]);
    }
  }
  expect(messages).toEqual([]);
});

test("a component with hooks keeps its state, its context and its ref, and hydrates", () => {
  const messages = watchConsole();
  const ref = createRef();
  const { svg, errors } = hydrate(
    <Radius.Provider value={5}>
      <Icon icon={WithHooks} ref={ref} />
    </Radius.Provider>,
  );
  act(() => void svg().firstChild.dispatchEvent(new MouseEvent("click", { bubbles: true })));
  expect(svg().firstChild.getAttribute("r")).toBe("6");
  expect(ref.current).toBe(svg());
  expect([...messages, ...errors]).toEqual([]);
});

test("an effect runs once, against the mounted element", () => {
  const seen = [];
  function Measured(props) {
    const ref = useRef(null);
    useEffect(() => void seen.push(ref.current.tagName), []);
    return (
      <svg {...props}>
        <circle ref={ref} />
      </svg>
    );
  }
  render(<Icon icon={Measured} />);
  expect(seen).toEqual(["circle"]);
});

test("a handler or a ref inside a component without hooks is kept", () => {
  const [onClick, ref] = [vi.fn(), createRef()];
  const { all } = render(
    <>
      <Icon icon={(props) => <svg {...props} onClick={onClick} />} />
      <Icon
        icon={(props) => (
          <svg {...props}>
            <g ref={ref} />
          </svg>
        )}
      />
    </>,
  );
  all()[0].dispatchEvent(new MouseEvent("click", { bubbles: true }));
  expect(onClick).toHaveBeenCalledOnce();
  expect(ref.current).toBe(all()[1].firstChild);
});

test("a component without hooks is called once, and keeps its own class and style", () => {
  const Spinner = vi.fn(() => <svg className="spin" style={{ opacity: 0.5 }} />);
  const { svg, rerender } = render(<Icon icon={Spinner} />);
  rerender(<Icon icon={Spinner} className="big" style={{ margin: 1 }} />);
  expect(Spinner).toHaveBeenCalledOnce();
  expect([svg().getAttribute("class"), svg().style.cssText]).toEqual([
    "spin big",
    "opacity: 0.5; margin: 1px;",
  ]);
});

test("a custom icon on Phosphor's IconBase has its weights", () => {
  const weights = new Map([
    ["regular", <circle />],
    ["fill", <rect />],
  ]);
  const Custom = forwardRef((props, ref) => <IconBase ref={ref} {...props} weights={weights} />);
  expect(render(<Icon icon={Custom} variant="active" />).svg().innerHTML).toBe(
    '<rect pointer-events="none"></rect>',
  );
});

test.runIf(REACT_MAJOR === "19")("the React Compiler's cache does not count as a hook", () => {
  const Compiled = () => {
    const cache = React.__COMPILER_RUNTIME.c(1);
    if (cache[0] === Symbol.for("react.memo_cache_sentinel"))
      cache[0] = (
        <svg>
          <circle />
        </svg>
      );
    return cache[0];
  };
  expect(defineIcon(Compiled).weights.regular).toEqual(["svg", {}, ["circle", {}]]);
});

test("a component that throws, or fails to load, leaves a box and a working page", async () => {
  watchConsole();
  const quiet = (event) => event.preventDefault();
  window.addEventListener("error", quiet);
  const Broken = () => {
    throw new Error("broken icon");
  };
  for (const source of [Broken, lazy(() => Promise.reject(new Error("no chunk")))]) {
    const page = (icon) => (
      <p>
        Saved
        <Icon icon={icon} size={20} />
      </p>
    );
    expect(renderToString(page(source))).toContain('<svg width="20"');
    const { container, svg, rerender } = render(page(source));
    await act(async () => {});
    expect([container.textContent, box(svg())]).toEqual(["Saved", [20, 20]]);
    rerender(page(WithHooks));
    expect(svg().firstChild.tagName).toBe("circle");
  }
  window.removeEventListener("error", quiet);
});
