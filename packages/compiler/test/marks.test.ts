import { writeProject } from "@iconlayer/test-kit/project";
import { expect, test } from "vitest";
import { render } from "./support/render.js";

const appWith = (element, entry = "") =>
  writeProject({
    "app.jsx": `import { Icon } from "@iconlayer/react${entry}";
      import { HeartIcon, StarIcon } from "@phosphor-icons/react";
      import { BellIcon as Solid } from "@heroicons/react/24/solid";
      import { Bell, Check } from "lucide-react";
      const Marked = (props) => <Icon icon={Bell} {...props} />;
      export default () => <>${element}</>;`,
  });

const hasMarks = ({ modules }) => modules.some((path) => /draw.marks/.test(path));

const ALL_MARKS = `
  <Icon icon={Bell} badge badgeColor="red" spin />
  <Icon icon={Bell} badge={Check} variant="active" mirrored />
  <Icon icon={Bell} badge={StarIcon} slashed states={{ hover: "emphasis" }} />
  <Icon icon={HeartIcon} slashed weight="thin" />
  <Icon icon={HeartIcon} slashed variant="emphasis" strokeWidth={1} />
  <Icon icon={Solid} slashed variant="emphasis" />`;

test.each([
  ["every mark", ALL_MARKS],
  ["every mark in /static", ALL_MARKS, "/static"],
  ["a slash alone", "<Icon icon={Bell} slashed />"],
  ["marks that come through a wrapper", "<Marked badge={Check} spin />"],
])("a compiled app draws %s as it did", async (_name, element, entry) => {
  const root = appWith(element, entry);
  const [compiled, plain] = [await render(root, {}), await render(root, false)];
  expect(plain.html).toContain("clip-path");
  expect(compiled.html).toBe(plain.html);
  expect(hasMarks(compiled)).toBe(true);
});

test("a compiled app that sets no mark has none of their code", async () => {
  const compiled = await render(appWith('<Marked variant="active" rotate={90} />'), {});
  expect(hasMarks(compiled)).toBe(false);
  expect(compiled.code).not.toMatch(/ view-box|iconlayer-spin/);
});
