/** `1 file`, `4,000 files`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Indented lines, of which the first `limit` are shown. */
export function list(lines: readonly string[], limit = 20): string {
  const more = lines.length > limit ? [`and ${lines.length - limit} more`] : [];
  return [...lines.slice(0, limit), ...more].map((line) => `  ${line}`).join("\n");
}

/** For a tsconfig.json, jsconfig.json or package.json that does not parse. */
export const unreadConfigNote = (path: string): string =>
  `${path} cannot be read, so some imports were not followed. Correct its syntax, and save it as UTF-8.`;
