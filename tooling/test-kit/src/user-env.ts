/** What package managers and Vitest hand to their scripts, except how to reach the registry. */
const HANDED_DOWN =
  /^(npm_(?!config_(registry|cache|.*proxy|.*ca))|pnpm_|VITEST|NODE_ENV|NODE_PATH|INIT_CWD)/i;

/** The environment as a user's shell has it. */
export const userEnv: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !HANDED_DOWN.test(key)),
);
