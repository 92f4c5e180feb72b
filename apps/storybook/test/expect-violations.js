import { afterEach, expect, inject } from "vitest";

// Turns the result round for the stories in violations.stories.tsx: Vitest reads `fails` last.
afterEach(({ task, story }) => {
  const rule = story?.parameters.violates?.[inject("theme")];
  if (!rule) return;
  expect(task.result.errors?.[0]?.message ?? "no failure").toContain(`(${rule})`);
  task.fails = true;
});
