import { expect, test } from "vitest";
import { dot } from "../support/dot.js";
import { toHtml } from "./render-flight.js";

// Imported after the hooks that stand in for a bundler are registered.
const { Icon } = await import("@iconlayer/react");
const { Icon: StaticIcon } = await import("@iconlayer/react/static");

const Tick = () => (
  <svg viewBox="0 0 8 8">
    <path d="M1 4l2 2 4-4z" />
  </svg>
);

test("a Server Component sends a badge's icon as data, and it draws as in /static", async () => {
  const props = { icon: dot(3), badge: Tick, badgeColor: "red", slashed: true, spin: true };
  const html = await toHtml(<Icon {...props} />);
  expect(html).toContain("M1 4l2 2 4-4z");
  expect(html).toBe(await toHtml(<StaticIcon {...props} />));
});

test("a badge that cannot be sent is a dot", async () => {
  const html = await toHtml(<Icon icon={dot(3)} badge={() => <svg onClick={() => {}} />} />);
  expect(html).toBe(await toHtml(<Icon icon={dot(3)} badge />));
});
