import { splitName } from "./icon-name.js";

export interface Property {
  /** The key's last word. */
  key: string;
  value: string;
}

export interface FileName {
  /** Empty for a Figma variant, whose file has only its properties and whose folder has the name. */
  words: string[];
  properties: Property[];
}

const NAME_KEY = /^(name|icon)$/;

/** Reads a file's name without its extension, which may be Figma's: `Size=16, Weight=Bold`. */
export function readProperties(stem: string): FileName {
  if (!/[^=,]=[^=,]/.test(stem)) return { words: splitName(stem), properties: [] };

  const words: string[] = [];
  const properties: Property[] = [];
  for (const part of stem.split(",")) {
    const [left = [], right] = part.split("=").map(splitName);
    if (!right) {
      words.push(...left);
      continue;
    }
    const key = left.pop() ?? "";
    // As in `add-Weight=Bold`. Before any other key, the words belong to the key.
    if (key === "weight" && left.join() !== "icon") words.push(...left);
    if (NAME_KEY.test(key)) words.push(...right);
    else if (right.join() !== "default") properties.push({ key, value: right.join("-") });
  }
  return { words, properties };
}
