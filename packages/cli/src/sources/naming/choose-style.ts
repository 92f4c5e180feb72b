import type { Vocabulary } from "../styles.js";
import type { Property } from "./read-properties.js";

export interface ChosenStyle {
  word?: string | undefined;
  /** The values of the other properties, which become part of the name. */
  rest: string[];
}

const ON = /^(true|yes|on|1)$/;
const OFF = /^(false|no|off|0)$/;
const COLOR_SCHEME_KEY = /^(theme|mode)$/;
const KEYS_OF_A_STYLE = ["weight", "style"];

/** The word that a switch such as `Filled=True` stands for. */
function readSwitch({ key, value }: Property, vocabulary: Vocabulary): string | undefined {
  const weight = vocabulary.weightOf(key);
  if (!weight) return undefined;
  if (ON.test(value)) return key;
  if (!OFF.test(value)) return undefined;
  return weight === "regular" ? "fill" : "regular";
}

/**
 * Finds the one of a Figma variant's properties that states its style. `siblings` are the properties of all
 * the component's variants.
 */
export function chooseStyle(
  properties: readonly Property[],
  siblings: readonly Property[],
  vocabulary: Vocabulary,
): ChosenStyle {
  const chosen = (property: Property | undefined, word = property?.value): ChosenStyle => ({
    word,
    rest: properties.filter((other) => other !== property).map(({ value }) => value),
  });
  const toggle = properties.find((property) => readSwitch(property, vocabulary));
  if (toggle) return chosen(toggle, readSwitch(toggle, vocabulary));

  const isColorScheme = ({ key, value }: Property): boolean => {
    if (value !== "light") return false;
    const others = siblings.filter((other) => other.key === key && other.value !== value);
    if (others.some((other) => other.value === "dark")) return true;
    return COLOR_SCHEME_KEY.test(key) && !others.some((other) => vocabulary.has(other.value));
  };
  const styled = properties.filter((each) => vocabulary.has(each.value) && !isColorScheme(each));
  // `Format=Outline, Weight=Bold` has two candidates, and `Property 1=Bold` has no telling key.
  const byKey = KEYS_OF_A_STYLE.flatMap((key) => styled.filter((each) => each.key === key));
  return chosen(byKey[0] ?? styled[0]);
}
