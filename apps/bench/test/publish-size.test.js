import { expect, test } from "vitest";
import { PUBLISHED_APPS, publishedSize } from "../dist/compiler/published-apps.js";

test.each(PUBLISHED_APPS)(
  "$name, of an installed system, weighs at most $max bytes",
  { timeout: 240_000 },
  async (app) => {
    expect(await publishedSize(app, true)).toBeLessThanOrEqual(app.max);
  },
);
