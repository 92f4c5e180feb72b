import type { IconElement } from "./adapter.js";

export const svgElement = (props: object): IconElement => ({ type: "svg", props });
