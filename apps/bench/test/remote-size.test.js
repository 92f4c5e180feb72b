import { expect, test } from "vitest";
import { addedToIcon, REMOTE_BUDGET } from "../dist/remote/added-to-icon.js";

test("RemoteIcon adds no more than its budget to Icon", { timeout: 120_000 }, async () => {
  const added = await addedToIcon(`export { RemoteIcon } from "@iconlayer/react/remote"`);
  expect(added).toBeLessThanOrEqual(REMOTE_BUDGET);
  // Anything less would mean that the parser was not bundled.
  expect(added).toBeGreaterThan(REMOTE_BUDGET / 2);
});
