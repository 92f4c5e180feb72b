import {
  ANY_KEY,
  isUnset,
  type IconOrigin,
  type Key,
  type Place,
  type Tracer,
} from "@iconlayer/scan";
import { iconsIn } from "./values.js";

/** Room for the icon of an item in a menu of three levels. */
const MAX_DEPTH = 7;

/** A library's icon that a value is, or has somewhere in its arrays and objects. */
export function heldIcon(
  { origins, ownValues }: Tracer,
  { file, node }: Place,
): IconOrigin | undefined {
  for (let path: Key[] = []; path.length < MAX_DEPTH; path = [...path, ANY_KEY]) {
    const values = ownValues.of(file, node, path);
    const [icon] = iconsIn(origins, values);
    if (icon || values.every((each) => isUnset(each) || each.kind !== "expression")) return icon;
  }
}
