import { select, type Index, type SvgElement } from "../svg-element.js";
import { referencedIds } from "./scope.js";

/** The elements that a value refers to. Of several with one id, a browser takes the first. */
export const findTargets = (index: Index, value: string | undefined): SvgElement[] =>
  referencedIds(value).flatMap((id) => select(index, id)[0] ?? []);
