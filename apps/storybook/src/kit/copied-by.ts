import { spyOn } from "storybook/test";

/** What an action writes to the clipboard. Browsers ask the user before a page may read it back. */
export async function copiedBy(action: () => Promise<void>): Promise<string | undefined> {
  const write = spyOn(navigator.clipboard, "writeText").mockResolvedValue();
  try {
    await action();
    return write.mock.lastCall?.[0];
  } finally {
    write.mockRestore();
  }
}
