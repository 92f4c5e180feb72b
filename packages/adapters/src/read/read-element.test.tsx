// Every icon of the real libraries is compared in packages/react/test/contract.test.js.
import { SCOPE } from "@iconlayer/core/internal";
import { createRef } from "react";
import { describe, expect, test } from "vitest";
import { readElement } from "./read-element.js";

const regular = (element) => readElement(element).weights.regular;

describe("the viewBox of a plain <svg>", () => {
  test.each([
    [{ viewBox: "1 2 3 4", width: 24, height: 24 }, "1 2 3 4"],
    [{ width: 24, height: 16 }, "0 0 24 16"],
    [{ width: "20", height: "20", viewBox: undefined }, "0 0 20 20"],
    [{ width: "1em", height: "1em" }, undefined],
    [{ width: 24 }, undefined],
  ])("is, for %j, %s", (props, viewBox) => {
    expect(regular(<svg {...props} />)).toEqual(["svg", viewBox ? { viewBox } : {}]);
  });
});

test("a reference is scoped when its target is in the icon, before or after it", () => {
  expect(
    regular(
      <svg>
        <path fill="url(#own)" stroke="url(#page)" color="#own" />
        <linearGradient id="own" />
      </svg>,
    ).slice(2),
  ).toEqual([
    ["path", { fill: `url(#${SCOPE}own)`, stroke: "url(#page)", color: "#own" }],
    ["linearGradient", { id: `${SCOPE}own` }],
  ]);
});

test.each([
  ["a handler", <path onClick={() => {}} />],
  ["a ref", <path ref={createRef()} />],
  ["a component", ((Shape) => <Shape />)(() => <path />)],
])("%s cannot be data, so the source stays a component", (_, child) => {
  expect(() => readElement(<svg>{child}</svg>)).toThrow();
});

test("a team's adapter comes before the built-in ones, and one that declines is passed over", () => {
  const mine = () => ({ bold: <svg viewBox="0 0 1 1" /> });
  expect(readElement(<svg />, [() => undefined, mine]).weights).toEqual({
    bold: ["svg", { viewBox: "0 0 1 1" }],
  });
});

test("an element that no adapter knows gives no glyph", () => {
  expect(readElement(<span />)).toBeUndefined();
});

test("Ant's icon is read on the server, where its inner component is a client reference", () => {
  const type = new Proxy(() => {}, { get: () => expect.unreachable() });
  const icon = { theme: "filled", icon: { tag: "svg", attrs: { "fill-rule": "evenodd" } } };
  expect(regular({ type, props: { icon } })).toEqual([
    "svg",
    { fill: "currentColor", fillRule: "evenodd" },
  ]);
});

test("MUI's SvgIcon with props that only MUI can apply is left to it", () => {
  const SvgIcon = Object.assign(() => null, { muiName: "SvgIcon" });
  const withProps = (props) => (
    <SvgIcon data-testid="dot" {...props}>
      <circle />
    </SvgIcon>
  );
  expect(regular(withProps()).slice(2)).toEqual([["circle", {}]]);
  expect(readElement(withProps({ htmlColor: "red" }))).toBeUndefined();
});
