import { IDENTIFY_ALL } from "../icon/identify.js";

export { iconMatchers, type ShowIconOptions } from "../testing/icon-matchers.js";
export { iconSerializer } from "../testing/icon-serializer.js";

/** Switches the setting `identify` on for every icon that is rendered from now on. */
export function identifyIcons(): void {
  Reflect.set(globalThis, IDENTIFY_ALL, true);
}
