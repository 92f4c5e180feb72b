import { CHOICES, type Level, type Setting } from "./levels";

function toWord(value: Level[keyof Level]): string {
  return String(typeof value === "object" ? value.selected : value);
}

/** A level as a parameter of the URL, such as `variant.active_size.48`. */
export function writeLevel(level: Level): string {
  return Object.entries(level)
    .filter(([, value]) => value !== undefined)
    .map(([setting, value]) => `${setting}.${toWord(value)}`)
    .join("_");
}

/** The level that `writeLevel` wrote. What the playground does not offer is left out. */
export function readLevel(text: string): Level {
  const pairs = text.split("_");
  const offered: [Setting | "reset", Level[keyof Level][]][] = [
    ...(Object.entries(CHOICES) as [Setting, Level[Setting][]][]),
    ["reset", [true]],
  ];
  const entries = offered.flatMap(([setting, choices]) => {
    const choice = choices.find((each) => pairs.includes(`${setting}.${toWord(each)}`));
    return choice === undefined ? [] : [[setting, choice]];
  });
  return Object.fromEntries(entries) as Level;
}
