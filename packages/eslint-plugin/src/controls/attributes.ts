import { isNothing, propsOf, stringOf, unwrap, type Element } from "@iconlayer/scan";

/** The attributes that name any element. */
export const NAMING = ["aria-label", "aria-labelledby", "title"];

/** Whether one of these attributes is given, and may hold some text. */
export function says(element: Element, names: readonly string[]): boolean {
  const { byName } = propsOf(element);
  return names.some((name) => {
    const given = byName.get(name)?.value;
    return !!given && !isNothing(unwrap(given)) && stringOf(given)?.trim() !== "";
  });
}

/** Undefined where `aria-hidden` is not given. A computed one counts as false. */
export function isHidden(element: Element): boolean | undefined {
  const attribute = propsOf(element).byName.get("aria-hidden");
  if (!attribute) return undefined;
  const value = attribute.value && unwrap(attribute.value);
  return !value || (value.type === "Literal" && String(value.value) === "true");
}
