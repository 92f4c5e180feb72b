import { Icon } from "@iconlayer/react";
import { useState } from "react";
import { Squares } from "../squares.js";

export const icon = <Icon icon={Squares} size={24} />;

/** Three controls, of which the last is disabled. */
export const three = (draw) => ["a", "b", "c"].map((key) => draw(key, key === "c"));

/** Holds the chosen value for a kit that leaves it to the app. */
export function Choice({ children }) {
  return children(...useState("a"));
}
