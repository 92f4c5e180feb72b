import type { IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";

export interface Options {
  /** Weights that every icon keeps, for providers that the compiler cannot see. Default: none. */
  keepWeights?: readonly IconWeight[] | undefined;
  /** The only weights that may be kept; for any other, the nearest is drawn. Default: all six. */
  onlyWeights?: readonly IconWeight[] | undefined;
  /** Gives icons the filled and two-tone twins that their library has, as weights. Default: `false`. */
  twins?: boolean | undefined;
  /** `true` prints icons, weights, bytes and reasons; a path writes them as JSON. Default: `false`. */
  report?: boolean | string | undefined;
  /** The folder to scan. What its files import is scanned too. Default: the bundler's root. */
  root?: string | undefined;
  /** Files that do not count unless imported, as `.gitignore` lines. Default: none. */
  exclude?: readonly string[] | undefined;
}

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

export const OPTION_NAMES: string[] = [
  "keepWeights",
  "onlyWeights",
  "twins",
  "report",
  "root",
  "exclude",
];

function findWeightFault({ keepWeights, onlyWeights }: Options): string | undefined {
  for (const [name, list = []] of Object.entries({ keepWeights, onlyWeights })) {
    if (!isStrings(list)) return `${name} must be an array, such as ["regular", "fill"].`;
    const stray = list.find((weight) => !WEIGHTS.includes(weight));
    if (stray !== undefined) {
      return `${name} has "${stray}", which is not a weight. Choose from: ${WEIGHTS.join(", ")}.`;
    }
  }
  if (onlyWeights?.length === 0) return "onlyWeights is empty. Name a weight, or leave it out.";
  const capped = keepWeights?.find((weight) => onlyWeights?.includes(weight) === false);
  if (capped) return `keepWeights has "${capped}", but onlyWeights does not. Add it there too.`;
}

function findFault(options: Options): string | undefined {
  if (typeof options !== "object" || !options) return "The options must be an object.";
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown) return `There is no option "${unknown}". Choose from: ${OPTION_NAMES.join(", ")}.`;

  const { twins = false, report = false, root = "", exclude = [] } = options;
  if (typeof twins !== "boolean") return "twins must be true or false.";
  if (!/^(boolean|string)$/.test(typeof report)) return "report must be true, false or a path.";
  if (typeof root !== "string") return "root must be a folder's path.";
  if (!isStrings(exclude)) return 'exclude must be an array of patterns, such as ["scripts/"].';
  return findWeightFault(options);
}

export function checkOptions(options: Options = {}): Options {
  const fault = findFault(options);
  if (fault) throw new TypeError(`[iconlayer] ${fault}`);
  return options;
}
