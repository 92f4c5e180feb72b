import { InvalidArgumentError, Option, type Command } from "commander";
import { toKebab } from "./naming/icon-name.js";
import { WEIGHT_ORDER, type StyleMeaning, type Styles } from "./styles.js";

export interface SourceOptions {
  /** Where the output goes. */
  out: string;
  color?: "auto" | "keep" | "current";
  /** Laid over the built-in styles. */
  style?: Styles;
  optimize?: boolean;
  /** Lines of a `.gitignore` in each source folder. */
  exclude?: string[];
  aliases?: boolean;
  verbose?: boolean;
}

function parseStyles(value: string, earlier: Styles | undefined): Styles {
  const styles = new Map(earlier);
  const meanings = [...WEIGHT_ORDER, "own"];
  for (const pair of value.split(",")) {
    const [style, meaning = "", ...rest] = pair.split("=").map((part) => part.trim());
    if (!style || !meanings.includes(meaning) || rest.length > 0) {
      throw new InvalidArgumentError(
        `Write it as broken=light, with one of these after the "=": ${meanings.join(", ")}.`,
      );
    }
    styles.set(toKebab(style), meaning as StyleMeaning);
  }
  return styles;
}

/** Adds the options of every command that reads a folder of SVG files. */
export function addSourceOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        "--color <mode>",
        "what follows the icon's colour; auto: one-colour artwork, keep: only currentColor, current: everything",
      )
        .choices(["auto", "keep", "current"])
        .default("auto"),
    )
    .option(
      "--style <style=weight>",
      'the weight that a folder name or suffix stands for, or "own" for separate icons; repeatable',
      parseStyles,
    )
    .option(
      "--exclude <pattern>",
      "leave out files, as a line of a .gitignore in the source folder does; repeatable",
      (pattern: string, earlier: string[] = []) => [...earlier, pattern],
    )
    .option("--no-aliases", "leave out the deprecated names of files that are now one icon")
    .option("--no-optimize", "keep the files' shapes as they are, without SVGO")
    .option("--verbose", "list every problem and file, instead of an example of each kind");
}
