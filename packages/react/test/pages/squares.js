import { defineIcon } from "@iconlayer/react";
import { createElement } from "react";

export const ALL_STATES = {
  disabled: "inactive",
  selected: "active",
  focus: "emphasis",
  hover: "featured",
};

const STATE_OF_WEIGHT = {
  regular: "rest",
  light: "disabled",
  fill: "selected",
  bold: "focus",
  duotone: "hover",
};

/** An icon whose every weight is a square, with the state that `ALL_STATES` draws it in as its class. */
export const Squares = defineIcon(
  Object.fromEntries(
    Object.entries(STATE_OF_WEIGHT).map(([weight, className]) => [
      weight,
      createElement("rect", { className, width: 24, height: 24 }),
    ]),
  ),
);

/** Runs in the page: for each icon, the squares that are drawn. */
export const shownStates = () =>
  [...document.querySelectorAll("svg")].map((svg) =>
    [...svg.querySelectorAll("rect")]
      .filter((rect) => getComputedStyle(rect.parentElement).display !== "none")
      .map((rect) => rect.getAttribute("class"))
      .join(),
  );
