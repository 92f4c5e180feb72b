import { splitName } from "../icon-name.js";
import type { Styles } from "../../styles.js";

export interface FileName {
  words: string[];
  /** The style that a Figma property states. */
  style?: string | undefined;
  /** Figma names a variant's file by its properties alone, and its folder by the component. */
  unnamed?: boolean;
}

const STYLE_KEY = /^(weight|style)$/;
const NAME_KEY = /^(name|icon)$/;

/** Reads a name without its extension, which may be Figma's: `Size=16, Weight=Bold`. */
export function readFileName(stem: string, styles: Styles): FileName {
  if (!/[^=,]=[^=,]/.test(stem)) return { words: splitName(stem) };

  const name: string[] = [];
  const properties: { key: string; value: string }[] = [];
  for (const part of stem.split(",")) {
    const [left = "", right] = part.split("=").map(splitName) as string[][];
    const keyWords = [...left];
    const key = right ? (keyWords.pop() ?? "") : "";
    // As in `add-Weight=Bold`. Before any other key, the words belong to the key.
    if (!right || (key === "weight" && keyWords.join() !== "icon")) name.push(...keyWords);
    if (right && NAME_KEY.test(key)) name.push(...right);
    else if (right && right.join() !== "default") properties.push({ key, value: right.join("-") });
  }

  const styled = properties.filter(({ value }) => styles.has(value));
  // `Format=Outline, Weight=Bold` has two candidates, and `Property 1=Bold` has no telling key.
  const chosen =
    styled.find(({ key }) => key === "weight") ??
    styled.find(({ key }) => STYLE_KEY.test(key)) ??
    styled.find(({ key }) => !/^(theme|mode)$/.test(key));
  const others = properties.filter((property) => property !== chosen);
  return {
    words: [...name, ...others.flatMap(({ value }) => value.split("-").filter(Boolean))],
    style: chosen?.value,
    unnamed: name.length === 0,
  };
}
