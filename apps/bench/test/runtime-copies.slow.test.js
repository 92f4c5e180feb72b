import { expect, test } from "vitest";
import { countRuntimeCopies } from "../dist/compiler/runtime-copies.js";

test("a Turbopack page loads the runtime once", { timeout: 600_000 }, async () => {
  expect(await countRuntimeCopies()).toBe(1);
});
