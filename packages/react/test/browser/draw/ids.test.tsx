import { describe, expect, test } from "vitest";
import { css, hydrate, render, watchConsole } from "../../support/render.js";
import { Icon } from "../../../src/entries/index.js";

const RED = "rgb(255, 0, 0)";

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
