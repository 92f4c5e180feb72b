import type { Match, Matches } from "./search-sets.js";

function printMatch(match: Match): string {
  const command = match.generate ? `; after \`${match.generate}\`` : "";
  return `${match.import} // ${match.weights.join(", ")}${command}`;
}

/** Prints code that can be pasted as it is. Everything else goes to standard error. */
export function printMatches(
  matches: readonly Matches[],
  query: string,
  tagPackages: readonly string[],
): void {
  const blocks = matches
    .filter(({ total }) => total > 0)
    .map(({ title, total, results }) => {
      const share = total > results.length ? `: ${results.length} of ${total}` : "";
      return [`// ${title}${share}`, ...results.map(printMatch)].join("\n");
    });
  if (blocks.length > 0) console.log(blocks.join("\n\n"));
  else console.error(`No icon matches "${query}". Try fewer words, or a plainer one.`);

  if (tagPackages.length > 0) {
    console.error(
      `\nInstall ${tagPackages.join(" and ")} to search by the library's own tags too.`,
    );
  }
}
